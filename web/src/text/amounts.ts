import { t } from '@lingui/core/macro';
import { westernDigits } from './digits';
import { formatOf } from './locales';
import { isolated } from './sentences';

export const MAX_AMOUNT = 1_000_000_000;

const ARABIC_DECIMAL_MARK = '\u066B';
/** Arabic and full-width. */
const OTHER_COMMAS = /[\u060C，]/g;
/** What Chinese and Japanese keyboards give. */
const OTHER_POINTS = /[．。]/g;
/** In threes, or in twos before the last three as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:[.,'’\s\u066C]\d{2,3})*[.,'’\s\u066C]\d{3}$/;

function amountFormat(): Intl.NumberFormat {
  return formatOf(Intl.NumberFormat, { maximumFractionDigits: 3 });
}

/** Such as "20 minutes". The unit is the user's own word, so show the result with `TextWithUnits`. */
export function formatAmount(amount: number, unit?: string | null): string {
  const number = amountFormat().format(amount);
  return unit ? `${number} ${isolated(unit)}` : number;
}

/** Takes the noise out of a sum, in which 0.7 and 0.1 would miss 0.8. */
export function toThreeDecimals(number: number): number {
  return Math.round(number * 1000) / 1000;
}

/**
 * The numbers that a typed text can mean: none, one, or two for "1,500". The locale does not settle
 * that, since a phone's keypad often has the other mark.
 */
export function readingsOf(typed: string): number[] {
  const text = westernDigits(typed).replace(OTHER_COMMAS, ',').replace(OTHER_POINTS, '.').trim();
  const readings = ['.', ','].flatMap((mark) => {
    const [whole = '', fraction = '', ...more] = text
      .replace(ARABIC_DECIMAL_MARK, mark)
      .split(mark);
    const isNumber =
      more.length === 0 && /^\d*$/.test(fraction) && (/^\d*$/.test(whole) || GROUPED.test(whole));
    return isNumber && whole + fraction !== ''
      ? Number(`${whole.replace(/\D/g, '')}.${fraction}`)
      : [];
  });
  return [...new Set(readings)].sort((a, b) => b - a);
}

export function problemWithAmount(typed: string): string {
  if (typed.trim() === '') return '';
  const [amount, other] = readingsOf(typed);
  const [example, most] = [typedFormOf(2.5), formatAmount(MAX_AMOUNT)];
  if (amount === undefined) return t`Type a number, such as 20 or ${example}.`;
  if (other !== undefined) return t`This could be either of two numbers. Which do you mean?`;
  if (amount > MAX_AMOUNT) return t`It can be ${most} at most.`;
  return toThreeDecimals(amount) === amount ? '' : t`It can have three decimals at most.`;
}

/** Null for an empty field, which is not the same as 0. Undefined while it has a problem. */
export function amountIn(typed: string): number | null | undefined {
  return problemWithAmount(typed) ? undefined : (readingsOf(typed)[0] ?? null);
}

/** What a field shows of an amount. It can be read in one way only: 1.234 becomes "1.2340". */
export function typedFormOf(amount: number | null | undefined): string {
  const mark = amountFormat().format(0.5).includes(',') ? ',' : '.';
  const text = String(amount ?? '').replace('.', mark);
  return readingsOf(text).length > 1 ? `${text}0` : text;
}
