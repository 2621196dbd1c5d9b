// What a cell of Loop's check marks means, in a habit's own file and in the overview alike.
import { westernDigits } from '../../common/text/digits.js';
import { fold } from '../../common/text/fold.js';
import { hashOf } from '../../common/text/hash.js';
import { parseDay } from '../../common/time/day.js';
import type { WrittenTime } from '../../common/time/moment.js';
import { noteRecordedDay, storableAmount } from '../amounts/measures.js';
import type { Draft, ParentDraft, Where } from '../draft.js';
import { LOOP_TRIGGER } from '../placeholders.js';
import { APP_MESSAGES } from './apps.messages.js';

const DONE = 2;
const SKIPPED = 3;
/** YES_AUTO is not done: the app fills it in between the days of a habit that is not daily. */
const MARKS = new Map([
  ['UNKNOWN', -1],
  ['NO', 0],
  ['YES_AUTO', 1],
  ['YES_MANUAL', DONE],
  ['SKIP', SKIPPED],
]);

export interface LoopHabit {
  behavior: ParentDraft;
  /** As Loop has it. The behavior's differs where two habits share one. */
  name: string;
  unit: string;
}

export function loopValueOf(cell: string): number | undefined {
  const text = westernDigits(cell.slice(0, 30)).toUpperCase();
  return MARKS.get(text) ?? (/^-?\d{1,15}$/.test(text) ? Number(text) : undefined);
}

interface LoopMark {
  cell: string;
  note?: string;
  date: string;
  /** Called only for a day that is stored. */
  readTime: () => WrittenTime | undefined;
}

export function addLoopMark(habit: LoopHabit, mark: LoopMark, where: Where, draft: Draft): void {
  const { behavior, name, unit } = habit;
  const { cell, note = '', date, readTime } = mark;
  const value = loopValueOf(cell);
  if (value === undefined) {
    draft.findings.problem(where('value'), APP_MESSAGES.notALoopMark({ cell }));
  } else if (value === DONE || value > SKIPPED) {
    const time = readTime();
    // Amounts are stored times 1,000, which puts them above every mark.
    const result = value === DONE ? null : `${value / 1000} ${unit}`.trim();
    const amount = value === DONE ? null : storableAmount(value / 1000, draft.findings);
    draft.addEntry({
      trigger: draft.placeholder(LOOP_TRIGGER, where),
      behavior,
      moment: draft.moment(time, where),
      content: draft.content({ description: note || null, result, amount }, where),
      importKey: hashOf('loop', time?.wallClock, fold(name)),
    });
  } else {
    const dayOfZero = value === 0 ? parseDay(date) : undefined;
    if (dayOfZero !== undefined) noteRecordedDay(behavior, dayOfZero);
    if (value === SKIPPED) draft.addSkip(behavior, readTime(), where);
    if (note) draft.leaveOutNote(name, date, note);
  }
}
