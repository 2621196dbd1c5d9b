// Which columns of a list hold amounts, and their units and targets.
import type { Draft } from '../draft.js';
import { bareKey, isAmountHeader, type Measure } from '../tables/headers.js';
import { isOwnCsv } from './apps.js';
import { columnFor } from './claims.js';
import type { SheetPlan } from './sheet-plan.js';
import { holdsNames, type Profile } from './survey.js';
import type { SurveyedColumns } from './surveyed-columns.js';

type Fields = SheetPlan['fields'];

/** Headers that are a unit themselves. */
const UNIT_HEADER =
  /^(minutes|mins?|hours|hrs|seconds|pages|steps|km|miles|reps|glasses|cups|words)$/;

const HEADERS: Record<Measure, RegExp> = {
  amount: /^(duration|distance|qty|menge|anzahl|cantidad)$/,
  unit: /^(units?|einheit|unidad)$/,
  target: /^(daily)?(target|goal|ziel|meta)$/,
  limit: /^(daily)?(limit|max|maximum)$/,
};

/** `fields` are those that were found already. A column of amounts may be one of them too. */
export function findMeasureColumns(columns: SurveyedColumns, fields: Fields, draft: Draft): Fields {
  const { table, claims, isFullList } = columns;
  if ((fields.behavior ?? draft.options.behavior) === undefined) return {};
  const chosen = (measure: Measure): number | undefined => columnFor(measure, claims, table, draft);
  const keyOf = (column: number): string => bareKey(table.headerOf(column));
  const free = columns.where((column) => (claims[column]?.by ?? 'loose') === 'loose');
  const numeric = free.filter(
    (column) => columns.profile(column).amounts > 0 && !holdsNames(columns.profile(column)),
  );
  const named = (measure: Measure, among: number[]): number | undefined =>
    chosen(measure) ?? among.find((column) => HEADERS[measure].test(keyOf(column)));

  const { done } = fields;
  // A column of 0 and 1 alone is one of ticks.
  const holdsNumbers = ({ amounts, other }: Profile): boolean => amounts > 0 && other !== undefined;
  const amount =
    chosen('amount') ??
    // Our own is that even while it is empty.
    free.find((column) => keyOf(column) === 'amount' && isOwnCsv(table)) ??
    numeric.find((column) => column !== done && isAmountHeader(table.headerOf(column))) ??
    (done !== undefined && holdsNumbers(columns.profile(done)) ? done : undefined) ??
    // In a log of urges, "Duration" may be that of the urge.
    (isFullList
      ? undefined
      : (numeric.find((column) => UNIT_HEADER.test(keyOf(column))) ?? named('amount', numeric)));

  // Without amounts, "Goal" could count anything.
  const [texts, numbers] = amount === undefined ? [[], []] : [free, numeric];
  return {
    amount,
    unit: named('unit', texts),
    target: named('target', numbers),
    limit: named('limit', numbers),
  };
}

/** From "Water (glasses)", "Distance [km]" or "Minutes". */
export function unitInHeader(header: string): string | undefined {
  const [, inBrackets] = /[([]\s*([\p{L}\p{M}]+|%)\.?\s*[)\]]\s*$/u.exec(header.slice(-50)) ?? [];
  const key = bareKey(header);
  return inBrackets ?? (UNIT_HEADER.test(key) ? key : undefined);
}
