import { plural, t } from '@lingui/core/macro';
import type { Schemas } from '../api/types';
import { amountOf, type EntryValues, isSameParent } from '../model/entry';
import { entryOf, isRemoved, type Pending } from '../model/pending';
import { toThreeDecimals } from '../text/amounts';
import { formatNumber } from '../text/numbers';
import { type Day, dayOf, daysBetween, daysUpTo } from '../time/days';
import { amountStatusOf, type Shift } from './amount-status';

export type RunningGoal = Schemas['RunningGoalDto'];
export type GoalDay = Schemas['GoalDayDto'];

export interface GoalStatus {
  /** The last seven, ending with this device's today. */
  days: GoalDay[];
  /** Show it with `TextWithUnits`. */
  sentence: string;
  /** How much of a goal's amount is reached. */
  share?: number;
}

/** `localChanges` holds the changes that the server's answer does not have yet. */
export function goalStatusOf(
  goal: RunningGoal,
  localChanges: Pending[],
  today: Day,
  dayStartHour: number,
): GoalStatus {
  const gone = ofGoal(goal, localChanges.flatMap(before));
  const added = ofGoal(goal, localChanges.flatMap(after));
  const { period, progress } = goal;
  const target = progress?.days === 1 ? progress.amount : null;
  // An answer that release 0.2.0 stored on the device has days with no amount.
  const storedOn = (date: Day): GoalDay => ({
    ...emptyDay(date),
    target,
    ...goal.recent.find((day) => day.date === date),
  });
  const shifts = progress ? shiftsOf(goal, localChanges, dayStartHour) : [];

  function statusOn(date: Day): GoalDay {
    const stored = storedOn(date);
    const countIn = (entries: EntryValues[], resisted: boolean): number =>
      entries.filter(
        (entry) => entry.resisted === resisted && dayOf(entry.occurredAt, dayStartHour) === date,
      ).length;
    // An answer that crossed a change on its way may have it already.
    const changed = (count: number, resisted: boolean): number =>
      Math.max(0, count - countIn(gone, resisted)) + countIn(added, resisted);
    const shift = shifts.reduce((sum, one) => sum + (one.date === date ? one.amount : 0), 0);
    return {
      ...stored,
      amount: Math.max(0, toThreeDecimals(stored.amount + shift)),
      count: changed(stored.count, false),
      resisted: changed(stored.resisted, true),
    };
  }

  const days = daysUpTo(today, 7).map(statusOn);
  if (progress) return { days, ...amountStatusOf(progress, shifts, storedOn(today), goal.unit) };
  if (!period) return { days, sentence: breaking(days) };
  // Of any other day, it is not known whether another entry makes it done.
  const known = [...new Set([...goal.recent, ...days].map(({ date }) => date))].filter(
    (date) => date >= period.from && date <= today,
  );
  const doneAmong = (some: GoalDay[]): number => some.filter(({ count }) => count > 0).length;
  const done = period.done + doneAmong(known.map(statusOn)) - doneAmong(known.map(storedOn));
  return { days, sentence: building({ ...period, done }, days, today) };
}

export function emptyDay(date: Day): GoalDay {
  return { date, count: 0, resisted: 0, amount: 0, target: null, dayOff: false };
}

function ofGoal(goal: RunningGoal, entries: EntryValues[]): EntryValues[] {
  return entries.filter(({ behavior }) => isSameParent(behavior, goal.behavior));
}

/**
 * Takes each changed entry out of the server's sums, and puts it in as it is now. The answer says what
 * it counted of today's, since it can have crossed any of the changes that typing an amount sends.
 */
function shiftsOf(goal: RunningGoal, localChanges: Pending[], dayStartHour: number): Shift[] {
  const answerDay = goal.recent.at(-1)?.date ?? '';
  const shift = (date: Day, amount: number): Shift => ({
    date,
    amount,
    dayOff: goal.recent.some((day) => day.date === date && day.dayOff),
  });
  const shiftsFor = (entries: EntryValues[], sign: number): Shift[] =>
    ofGoal(goal, entries).map((entry) =>
      shift(dayOf(entry.occurredAt, dayStartHour), sign * amountOf(entry)),
    );

  const latest = new Map(localChanges.map((change) => [change.id, change]));
  return [...latest].flatMap(([id, change]) => {
    const counted = goal.countedToday.find((entry) => entry.id === id);
    const earliest = localChanges.find((one) => one.id === id) ?? change;
    const out = counted
      ? [shift(answerDay, -counted.amount)]
      : shiftsFor(before(earliest), -1).filter(({ date }) => date < answerDay);
    return [...out, ...shiftsFor(after(change), 1)];
  });
}

/** The entry as the server counted it, if it did. */
function before({ isNew, wasTrashed, base, problem }: Pending): EntryValues[] {
  if (isNew || wasTrashed || problem?.kind === 'deleted elsewhere') return [];
  return [{ ...base, ...(problem?.kind === 'conflict' && problem.theirs) }];
}

/** The entry as the lists show it, if they do. */
function after(change: Pending): EntryValues[] {
  return isRemoved(change) && !change.problem ? [] : [entryOf(change).values];
}

function building(period: Schemas['RunningPeriodDto'], days: GoalDay[], today: Day): string {
  const { from, to, done, needed } = period;
  if (from === to) {
    const last = days.at(-1);
    if (last?.count) return t`Done today`;
    return last?.dayOff ? t`A day off` : t`Every day`;
  }
  // An answer from before the period ended, on a device that has been offline since.
  if (today > to) return t`A new period has begun`;
  const length = daysBetween(from, to) + 1;
  const isMonth = from.endsWith('-01') && length >= 28 && length <= 31;
  if (length === 7) return thisWeek(done, needed);
  return isMonth ? thisMonth(done, needed) : inTheseDays(done, needed, length);
}

function thisWeek(done: number, needed: number): string {
  if (done > 0 && done >= needed)
    return plural(done, { one: 'Done: # day this week', other: 'Done: # days this week' });
  if (needed === 0) return t`Time off this week`;
  if (done === 0)
    return plural(needed, {
      one: 'Aiming for # day this week',
      other: 'Aiming for # days this week',
    });
  const count = formatNumber(done);
  return plural(needed, {
    one: `${count} of # day this week`,
    other: `${count} of # days this week`,
  });
}

function thisMonth(done: number, needed: number): string {
  if (done > 0 && done >= needed)
    return plural(done, { one: 'Done: # day this month', other: 'Done: # days this month' });
  if (needed === 0) return t`Time off this month`;
  if (done === 0)
    return plural(needed, {
      one: 'Aiming for # day this month',
      other: 'Aiming for # days this month',
    });
  const count = formatNumber(done);
  return plural(needed, {
    one: `${count} of # day this month`,
    other: `${count} of # days this month`,
  });
}

function inTheseDays(done: number, needed: number, days: number): string {
  if (done > 0 && done >= needed)
    return t`Done: ${plural(done, { one: '# day', other: '# days' })} in ${plural(days, { other: 'these # days' })}`;
  if (needed === 0) return plural(days, { other: 'Time off in these # days' });
  if (done === 0)
    return t`Aiming for ${plural(needed, { one: '# day', other: '# days' })} in ${plural(days, { other: 'these # days' })}`;
  const count = formatNumber(done);
  return t`${count} of ${plural(needed, { one: '# day', other: '# days' })} in ${plural(days, { other: 'these # days' })}`;
}

/** Never a zero, and never a count of failures. */
function breaking(days: GoalDay[]): string {
  const resisted = days.reduce((sum, day) => sum + day.resisted, 0);
  const urges = days.reduce((sum, day) => sum + day.count, resisted);
  const daysSince = days.length - 1 - days.findLastIndex(({ count }) => count > 0);
  if (resisted > 0 && resisted === urges)
    return t`Resisted ${plural(urges, { one: '# urge', other: '# urges' })} in the last week`;
  if (resisted > 0) {
    const count = formatNumber(resisted);
    return plural(urges, { other: `Resisted ${count} of # urges in the last week` });
  }
  if (urges === 0) return t`None logged in the last week`;
  if (daysSince > 1) return plural(daysSince, { other: '# days since the last time' });
  return t`You are noticing it, which is where change starts`;
}
