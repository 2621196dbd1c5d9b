import { isBlank, isNumeric } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import type { SheetPlan } from './sheet-plan.js';

const SUMMARY_LABEL =
  /^(grand |sub ?)?(totals?|sum|average|avg|mean|count|streak|goal|target|percent|gesamt|summe|итого|合計|合计|总计|합계)(?![\p{L}])/iu;

export function isSummaryLabel(cell: string = ''): boolean {
  return SUMMARY_LABEL.test(cell);
}

/** A total, a subheading or a part of a dashboard. Any other row without a date is a fault. */
export function isAsideRow(
  { habits, fields, markOf }: SheetPlan,
  { cells }: Row,
  isAtTheEnd: boolean,
): boolean {
  const dateCell = cells[fields.occurredAt ?? 0] ?? '';
  // In the middle of a list, "Count steps" under another header is a habit.
  const label = dateCell || (habits.size > 0 || isAtTheEnd ? cells.find(Boolean) : '');
  if (isSummaryLabel(label)) return true;
  if (habits.size === 0) return Object.values(fields).every((column) => !cells[column]);
  const ticks = cells.filter((cell, column) => habits.has(column) && markOf(cell) === 'yes');
  // A closing row of sums may have a 1 in it.
  const hasNoDigit = !/\d/.test(dateCell);
  const hasAmounts = cells.some((cell, column) => habits.get(column)?.hasAmounts && !isBlank(cell));
  if (hasNoDigit && isAtTheEnd) return ticks.every(isNumeric);
  return ticks.length === 0 && !hasAmounts;
}
