import { formatNumber } from '../text/numbers';
import type { Option } from '../ui/fields';

const URGE_WORDS: Partial<Record<number, string>> = { 0: 'none', 5: 'clear', 10: 'overwhelming' };

export const URGES: Option<number | null>[] = [
  [null, 'Not noted'],
  ...Array.from({ length: 11 }, (_, urge): Option<number> => {
    return [urge, [formatNumber(urge), URGE_WORDS[urge]].filter(Boolean).join(', ')];
  }),
];
