// What every reader does with a file's amounts, units and targets. One that does not fit is left out
// with a warning, since a file that an earlier release took must not be refused now.
import { MAX_AMOUNT, toThreeDecimals } from '../../common/amounts.js';
import { cleanName } from '../../common/text/fold.js';
import {
  type Day,
  dayOf,
  dayOfDate,
  formatDay,
  problemWithStoredDay,
} from '../../common/time/day.js';
import type { EarlierTerms } from '../../database/entities/earlier-goal.entity.js';
import { DAILY, type GoalKind, type GoalTerms } from '../../database/entities/goal.entity.js';
import { Unit } from '../../database/entities/unit.entity.js';
import { columnRule } from '../../http/fields/column-rule.js';
import { problemWith } from '../../http/fields/field-rule.js';
import type { Draft, ParentDraft } from '../draft.js';
import type { Findings } from '../findings.js';
import { followedBy } from '../wording.js';
import { AMOUNT_MESSAGES } from './amounts.messages.js';

const UNIT_RULE = columnRule(Unit, 'unit');
/** A file may be this much older than its import, and still count as up to date. */
const DAYS_OF_GRACE = 7;

/** What a goal asked from one day on. */
export interface DatedTerms extends GoalTerms {
  day: Day;
}

export function storableAmount(number: number, findings: Findings): number | null {
  if (!(number >= 0 && number <= MAX_AMOUNT)) {
    findings.warn(AMOUNT_MESSAGES.amountTooLargeToImport({ max: MAX_AMOUNT }));
    return null;
  }
  const amount = toThreeDecimals(number);
  // Less than that is the noise of a spreadsheet's arithmetic.
  if (Math.abs(amount - number) > 1e-6) findings.warn(AMOUNT_MESSAGES.amountRounded());
  return amount;
}

/** No usual amount is guessed: most files have a day's total, which is not what one tap should log. */
export function setUnit(behavior: ParentDraft, written: string, findings: Findings): void {
  const unit = cleanName(written);
  if (unit === '') return;
  const problem = problemWith(UNIT_RULE, unit);
  if (problem)
    findings.warn(followedBy(AMOUNT_MESSAGES.unitLeftOut({ unit }), `: it ${problem.message}`));
  else behavior.unit = { unit, usualAmount: null };
}

/** The last of the terms is the goal. If any has an amount, the others are what it asked earlier. */
export function goalFrom(goal: GoalKind, dated: DatedTerms[], draft: Draft): ParentDraft['goal'] {
  const inOrder = dated.toSorted((a, b) => a.day - b.day);
  const lastOfEachDay = inOrder.filter(({ day }, index) => inOrder[index + 1]?.day !== day);
  const earlierGoals: EarlierTerms[] = [];
  let held: GoalTerms | undefined;
  for (const { day, ...terms } of lastOfEachDay) {
    const replacedOn = formatDay(day);
    const isChanged =
      held && (held.amount !== terms.amount || (held.amount !== null && held.days !== terms.days));
    if (held && isChanged && !problemWithStoredDay(replacedOn))
      earlierGoals.push({ ...held, replacedOn });
    held = terms;
  }
  draft.countList('earlierGoals', earlierGoals.length);
  return held && { goal, ...held, earlierGoals };
}

export function noteRecordedDay(behavior: ParentDraft, day: Day): void {
  behavior.lastRecordedDay = Math.max(day, behavior.lastRecordedDay ?? day);
}

/**
 * Days with no entry are within any limit. But after a habit's last record in another app they are
 * unknown, and not 0. So its limit ends there, and holds again from today.
 */
export function pauseLimitsAfterTheirRecords({ parents, entries }: Draft, today: string): void {
  for (const { behavior, moment } of entries) {
    if (behavior.goal?.goal === 'break') noteRecordedDay(behavior, dayOf(moment, 0));
  }
  for (const { goal, lastRecordedDay } of parents.behavior) {
    const { days = 1, amount = null, earlierGoals = [] } = goal ?? {};
    if (goal?.goal !== 'break' || amount === null || lastRecordedDay === undefined) continue;
    const nextPeriod = Math.max(0, lastRecordedDay) + days;
    if (nextPeriod + DAYS_OF_GRACE >= dayOfDate(today)) continue;
    goal.earlierGoals = [
      ...earlierGoals,
      { ...DAILY, days, amount, replacedOn: formatDay(nextPeriod) },
      { ...DAILY, days, replacedOn: today },
    ];
  }
}

/** For an app that writes 1 for a plain tick: a habit that never has another number has no amounts. */
export function dropAmountsOfTicks({ entries }: Draft): void {
  const measured = new Set<ParentDraft>();
  for (const { behavior, content } of entries) {
    if (behavior.unit || (content.amount ?? 1) !== 1) measured.add(behavior);
  }
  for (const { behavior, content } of entries) if (!measured.has(behavior)) content.amount = null;
}
