import { westernDigits } from '../../common/text/digits.js';
import { fold } from '../../common/text/fold.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a cell says under each decimal mark. "1,500" is a number under both, and "2,5" under one. */
export interface WrittenAmount extends Record<DecimalMark, number | undefined> {
  unit: string | undefined;
}

const ARABIC_DECIMAL_MARK = '\u066B';
const NUMBER_AND_UNIT =
  /^\+?([\d.,'’\s\u066B\u066C]*\d)\s*(?:([\p{L}°][\p{L}\p{M}/²³]*|[%\p{Sc}])\.?)?$/u;
const CURRENCY_FIRST = /^(\p{Sc})\s*(.+)$/u;
/** As a spreadsheet saves a cell that is too narrow: 1.25E+04. */
const WITH_EXPONENT = /^\d(?:[.,]\d+)?e[+-]?\d{1,2}$/i;
/** In threes, or in twos before the last three as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:\D\d{2,3})*\D\d{3}$/;

const ABBREVIATIONS = new Map([
  ['s', 'second'],
  ['sec', 'second'],
  ['min', 'minute'],
  ['h', 'hour'],
  ['hr', 'hour'],
  ['mi', 'mile'],
]);

/** Undefined unless it is one number, with at most one word after it. */
export function parseAmount(cell: string): WrittenAmount | undefined {
  if (cell.length > 60) return undefined;
  const text = westernDigits(cell).replaceAll('．', '.').replaceAll('，', ',').trim();
  if (WITH_EXPONENT.test(text)) {
    const exact = Number(text.replace(',', '.'));
    return { point: exact, comma: exact, unit: undefined };
  }
  const [, number, unit] = NUMBER_AND_UNIT.exec(text.replace(CURRENCY_FIRST, '$2 $1')) ?? [];
  // "8 am" is a time, and "10k" is 10,000 steps or 10 km.
  if (number === undefined || /^([ap]m|k)$/i.test(unit ?? '')) return undefined;
  const [point, comma] = [numberWith('.', number), numberWith(',', number)];
  return (point ?? comma) === undefined ? undefined : { point, comma, unit };
}

function numberWith(mark: string, text: string): number | undefined {
  const [whole = '', fraction = '0', ...more] = text.replace(ARABIC_DECIMAL_MARK, mark).split(mark);
  const isNumber =
    more.length === 0 && /^\d+$/.test(fraction) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  return isNumber ? Number(`${whole.replace(/\D/g, '')}.${fraction}`) : undefined;
}

/** Also "page" and "pages", or "min" and "minutes". Not "m" and "miles". */
export function isSameUnit(one: string, other: string): boolean {
  return stemOf(one) === stemOf(other);
}

function stemOf(unit: string): string {
  const singular = fold(unit).replace(/(?<=..)(?:(?<=ss)es|(?<!s)s)$/, '');
  return ABBREVIATIONS.get(singular) ?? singular;
}
