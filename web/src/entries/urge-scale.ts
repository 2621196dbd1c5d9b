import { t } from '@lingui/core/macro';
import { formatNumber } from '../text/numbers';
import type { Option } from '../ui/fields';

export function urgeOptions(): Option<number | null>[] {
  const scale = Array.from({ length: 11 }, (_, urge): Option<number> => [urge, labelOf(urge)]);
  return [[null, t`Not noted`], ...scale];
}

function labelOf(urge: number): string {
  const strength = formatNumber(urge);
  if (urge === 0) return t({ message: `${strength}, none`, comment: 'No urge: 0 of 10.' });
  if (urge === 5) return t({ message: `${strength}, clear`, comment: 'A distinct urge: 5 of 10.' });
  if (urge === 10)
    return t({ message: `${strength}, overwhelming`, comment: 'An urge: 10 of 10.' });
  return strength;
}
