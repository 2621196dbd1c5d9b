// Apps that export JSON with a list of habits, and the days on which each was done.
import type { FieldRule } from '../../http/fields/field-rule.js';
import { fold } from '../../common/text/fold.js';
import { hashOf } from '../../common/text/hash.js';
import { DAY, type Day, dayOf, formatDay, parseDay } from '../../common/time/day.js';
import {
  MAX_OFFSET_MINUTES,
  NOON,
  parseIsoTime,
  toMoment,
  type WrittenTime,
} from '../../common/time/moment.js';
import { dropAmountsOfTicks, setUnit, storableAmount } from '../amounts/measures.js';
import type { Draft, ParentDraft, Where } from '../draft.js';
import { nameOfPlace } from '../place.js';
import { APP_MESSAGES } from './apps.messages.js';
import { readHabitKitGoals } from './habitkit-goals.js';
import {
  checked,
  type Fields,
  forEachObject,
  listIn,
  OPTIONAL_TEXT,
  type Rules,
} from './json-fields.js';
import { unknownTrigger } from '../placeholders.js';

const FLAG: FieldRule = { type: 'boolean', nullable: true };

const COMPLETION_RULES: Rules = {
  date: { type: 'string', required: true, format: 'moment' },
  timezoneOffsetInMinutes: {
    type: 'integer',
    nullable: true,
    minimum: -MAX_OFFSET_MINUTES,
    maximum: MAX_OFFSET_MINUTES,
  },
  note: OPTIONAL_TEXT,
};

const RECORD_RULES: Rules = {
  day: { type: 'string', required: true, format: 'date' },
  done: { ...FLAG, required: true },
  text: OPTIONAL_TEXT,
};

export async function readHabitKit(file: Fields, draft: Draft): Promise<void> {
  const habits = new Map<unknown, ParentDraft | undefined>();
  await forEachObject(file.habits, 'habits', draft, (habit, where) => {
    const { archived, isInverse } = checked(
      habit,
      { archived: FLAG, isInverse: FLAG },
      where,
      draft,
    );
    const behavior = draft.addHabit(
      { name: habit.name, description: habit.description, archived: archived === true },
      where,
    );
    habits.set(habit.id, behavior);
    if (behavior && typeof habit.unit === 'string') setUnit(behavior, habit.unit, draft.findings);
    if (behavior && isInverse) {
      behavior.goal = { goal: 'break' };
      draft.findings.warn(APP_MESSAGES.habitToQuit({ name: behavior.fields.name }));
    }
  });
  await readHabitKitGoals(file.intervals, habits, draft);

  await forEachObject(file.completions, 'completions', draft, (record, where) => {
    const {
      date,
      timezoneOffsetInMinutes: offset,
      note,
    } = checked(record, COMPLETION_RULES, where, draft);
    const { habitId, amountOfCompletions: amount = 1 } = record;
    if (!habits.has(habitId)) draft.findings.warn(APP_MESSAGES.completionWithoutHabit());
    if (typeof amount !== 'number')
      draft.findings.problem(where('amountOfCompletions'), APP_MESSAGES.completionsNotANumber());
    const [behavior, written] = [habits.get(habitId), parseIsoTime(String(date))];
    if (!behavior || !written || typeof amount !== 'number') return;

    // The time is mostly the midnight at which the day began, and says nothing of when it was done.
    const moment = toMoment(written, draft.options.zone);
    const utcOffset = typeof offset === 'number' ? offset : moment.utcOffset;
    const day =
      written.offset === 'local'
        ? Math.floor(written.wallClock / DAY)
        : dayOf({ instant: moment.instant, utcOffset }, 0);
    const tick = {
      behavior,
      day,
      offset: utcOffset,
      isDone: amount > 0,
      note,
      amount,
    };
    addTick(
      tick,
      hashOf('habitkit', habitId, day),
      (field) => where(field === 'occurredAt' ? 'date' : 'note'),
      draft,
    );
  });
  dropAmountsOfTicks(draft);
}

/** Its export has them at the top, and its server's own file under `data`. */
function beaverHabitsIn({ habits, data }: Fields): [habits: unknown, path: string] {
  return habits === undefined
    ? [(Object(data) as Fields).habits, 'data.habits']
    : [habits, 'habits'];
}

export function isBeaver(file: Fields): boolean {
  return listIn(beaverHabitsIn(file)[0]).some((habit) => 'records' in Object(habit));
}

export async function readBeaver(file: Fields, draft: Draft): Promise<void> {
  const lists: [ParentDraft, unknown, string][] = [];
  await forEachObject(...beaverHabitsIn(file), draft, (habit, where) => {
    const isPutAway = habit.status === 'archive' || habit.status === 'soft_delete';
    const behavior = draft.addHabit({ name: habit.name, archived: isPutAway }, where);
    if (behavior) lists.push([behavior, habit.records ?? [], nameOfPlace(where('records'))]);
    if (habit.period) draft.findings.warn(APP_MESSAGES.habitPeriodLeftOut());
  });

  for (const [behavior, records, path] of lists) {
    await forEachObject(records, path, draft, (record, where) => {
      const { day: date, done, text: note } = checked(record, RECORD_RULES, where, draft);
      const day = parseDay(String(date));
      if (day === undefined) return;
      const tick = {
        behavior,
        day,
        offset: 'local' as const,
        isDone: done === true,
        note,
        amount: null,
      };
      const key = hashOf('beaver', fold(behavior.fields.name), day);
      addTick(tick, key, (field) => where(field === 'occurredAt' ? 'day' : 'text'), draft);
    });
  }
}

interface Tick {
  behavior: ParentDraft;
  day: Day;
  offset: WrittenTime['offset'];
  isDone: boolean;
  note: unknown;
  amount: number | null;
}

function addTick(tick: Tick, importKey: string, where: Where, draft: Draft): void {
  const { behavior, day, offset, isDone, note, amount } = tick;
  if (!isDone) {
    draft.findings.warn(APP_MESSAGES.dayNotDoneLeftOut());
    if (note && typeof note === 'string')
      draft.leaveOutNote(behavior.fields.name, formatDay(day), note);
    return;
  }
  draft.addEntry({
    trigger: unknownTrigger(draft, where),
    behavior,
    moment: draft.moment({ wallClock: day * DAY + NOON, offset, isDateOnly: true }, where),
    content: draft.content(
      {
        description: note || null,
        result: (amount ?? 1) === 1 ? null : String(amount),
        amount: amount && storableAmount(amount, draft.findings),
      },
      where,
    ),
    importKey,
  });
}
