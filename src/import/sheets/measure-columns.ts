// Which columns of a list hold amounts, and their units and targets.
import type { GoalKind } from '../../database/entities/goal.entity.js';
import type { Draft } from '../draft.js';
import { bareKey, isAmountHeader, type Measure } from '../tables/headers.js';
import { isOwnCsv } from './apps.js';
import { columnFor } from './claims.js';
import type { SheetPlan } from './sheet-plan.js';
import type { Profile } from './survey.js';
import type { SurveyedColumns } from './surveyed-columns.js';

type Fields = SheetPlan['fields'];

/** Headers that are a unit themselves. */
const UNIT_HEADER =
  /^(minutes|mins?|hours|hrs|seconds|pages|steps|km|miles|reps|glasses|cups|words)$/;

/** In brackets, a word such as "optional" or "morning" is none. */
const OTHER_UNITS =
  /^(s|secs?|h|hr|m|mi|ml|l|lit(er|re)s|oz|g|kg|lbs?|k?cal|times|drinks|units|cigarettes|%)$/;

const PERIOD_BEFORE = '(daily|weekly|monthly)?';
const PERIOD_AFTER = '((per|a)?(day|week|month))?';

const HEADERS: Record<Measure, RegExp> = {
  amount: /^(duration|distance|qty|menge|anzahl|cantidad)$/,
  unit: /^(units?|einheit|unidad)$/,
  target: new RegExp(`^${PERIOD_BEFORE}(target|goal|ziel|meta)${PERIOD_AFTER}$`),
  limit: new RegExp(`^${PERIOD_BEFORE}limit${PERIOD_AFTER}$`),
};

/** `fields` are those that were found already. A column of amounts may be one of them too. */
export function findMeasureColumns(columns: SurveyedColumns, fields: Fields, draft: Draft): Fields {
  const { table, claims, isFullList } = columns;
  if ((fields.behavior ?? draft.options.behavior) === undefined) return {};
  const chosen = (measure: Measure): number | undefined => columnFor(measure, claims, table, draft);
  const keyOf = (column: number): string => bareKey(table.headerOf(column));
  const free = columns.where((column) => (claims[column]?.by ?? 'loose') === 'loose');
  const numeric = free.filter((column) => holdsMostlyNumbers(columns.profile(column)));
  const named = (measure: Measure, among: number[]): number | undefined =>
    chosen(measure) ?? among.find((column) => HEADERS[measure].test(keyOf(column)));

  const { done } = fields;
  // A column of 0 and 1 alone is one of ticks.
  const holdsNumbers = ({ numbers, other }: Profile): boolean => numbers > 0 && other !== undefined;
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

function holdsMostlyNumbers({ numbers, filled }: Profile): boolean {
  return numbers > 0 && numbers * 2 >= filled;
}

/** From "Water (glasses)", "Distance [km]" or "Minutes". */
export function unitInHeader(header: string): string | undefined {
  const [, word = ''] = /[([]\s*(\p{L}+|%)\.?\s*[)\]]\s*$/u.exec(header.slice(-50)) ?? [];
  if ([UNIT_HEADER, OTHER_UNITS].some((units) => units.test(word.toLowerCase()))) return word;
  return UNIT_HEADER.exec(bareKey(header))?.[0];
}

/** The kind of goal that a row's label names, as in "Weekly limit". */
export function goalNamed(label: string): GoalKind | undefined {
  if (HEADERS.limit.test(bareKey(label))) return 'break';
  return HEADERS.target.test(bareKey(label)) ? 'build' : undefined;
}

/** The days of the period that a header or a cell names, as in "Limit (per week)". */
export function periodIn(text: string): number | undefined {
  if (/week|woche|wöchentlich|semana/i.test(text)) return 7;
  if (/month|monat|mensual/i.test(text)) return 30;
  return /day|daily|tag|täglich|día|diari/i.test(text) ? 1 : undefined;
}
