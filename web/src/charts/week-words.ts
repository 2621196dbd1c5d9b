import { t } from '@lingui/core/macro';
import type { Day } from '../time/days';
import { formatDay } from '../time/format';

/** What a bar stands for. */
export function describeWeek(from: Day, figure: string): string {
  const day = formatDay(from);
  return t({
    message: `Week of ${day}: ${figure}`,
    comment: '{figure} is a number, or a label such as "5 times".',
  });
}
