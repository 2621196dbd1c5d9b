import { westernDigits } from '../../common/text/digits.js';
import { fold } from '../../common/text/fold.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a cell says under each decimal mark. "1,500" is a number under both, and "2,5" under one. */
export interface WrittenAmount extends Record<DecimalMark, number | undefined> {
  unit: string | undefined;
}

const ARABIC_DECIMAL_MARK = '\u066B';
const NUMBER_AND_UNIT = /^\+?([\d.,'’\s\u066B\u066C]*\d)\s*(?:([\p{L}\p{M}]+|%)\.?)?$/u;
/** As a spreadsheet saves a cell that is too narrow: 1.25E+04. */
const WITH_EXPONENT = /^\d(?:[.,]\d+)?e[+-]?\d{1,2}$/i;
/** In threes, or in twos before the last three as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:\D\d{2,3})*\D\d{3}$/;

/** Undefined unless it is one number, with at most one word after it. */
export function parseAmount(cell: string): WrittenAmount | undefined {
  if (cell.length > 60) return undefined;
  const text = westernDigits(cell).replaceAll('．', '.').replaceAll('，', ',').trim();
  if (WITH_EXPONENT.test(text)) {
    const exact = Number(text.replace(',', '.'));
    return { point: exact, comma: exact, unit: undefined };
  }
  const [, number, unit] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (number === undefined || /^[ap]m$/i.test(unit ?? '')) return undefined;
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
  const [shorter = '', longer = ''] = [fold(one), fold(other)].sort((a, b) => a.length - b.length);
  const stem = shorter.replace(/s$/, '');
  return (
    longer === shorter ||
    (stem.length > 1 && longer === `${shorter}s`) ||
    (stem.length > 2 && longer.startsWith(stem))
  );
}
