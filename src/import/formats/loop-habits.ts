import { forEachPaced } from '../../common/collections/pace.js';
import { Goal } from '../../database/entities/goal.entity.js';
import { columnRule } from '../../http/fields/column-rule.js';
import { westernDigits } from '../../common/text/digits.js';
import { cleanName } from '../../common/text/fold.js';
import { setUnit, storableAmount } from '../amounts/measures.js';
import type { Draft, ParentDraft, Where } from '../draft.js';
import type { Findings } from '../findings.js';
import { refusalAt } from '../place.js';
import type { Table } from '../tables/table.js';
import { APP_MESSAGES } from './apps.messages.js';
import type { LoopHabit } from './loop-marks.js';

const LONGEST_PERIOD = columnRule(Goal, 'days').maximum as number;

/** Each with the headers that Loop's versions have for it. */
const COLUMNS = {
  position: ['position'],
  name: ['name'],
  type: ['type'],
  question: ['question'],
  description: ['description'],
  times: ['frequencynumerator', 'numrepetitions'],
  days: ['frequencydenominator', 'interval'],
  unit: ['unit'],
  targetType: ['targettype'],
  target: ['targetvalue'],
  archived: ['archived'],
};
type Cells = Record<keyof typeof COLUMNS, string>;

export const HABIT_HEADERS = Object.values(COLUMNS).flat();

export function isLoopHabitList({ keys }: Table): boolean {
  return keys.includes('position') && keys.includes('name');
}

/** From Habits.csv, by position, in the file's order. */
export async function readLoopHabits(table: Table, draft: Draft): Promise<Map<number, LoopHabit>> {
  if (!isLoopHabitList(table))
    throw refusalAt(table.headerPlace, APP_MESSAGES.loopHabitColumnsMissing());
  const columns = new Map(
    Object.entries(COLUMNS).map(([field, keys]) => [
      field,
      table.keys.findIndex((key) => keys.includes(key)),
    ]),
  );
  const rows = await table.rows(draft);
  table.warnOfUnused(new Set(columns.values()), draft.findings);

  const habits = new Map<number, LoopHabit>();
  await forEachPaced(rows, ({ number, cells }) => {
    const cell = Object.fromEntries(
      [...columns].map(([field, column]) => [field, cells[column] ?? '']),
    ) as Cells;
    const where: Where = (field) => table.place(number, columns.get(field));
    const position = numberIn(cell.position);
    if (!Number.isInteger(position) || habits.has(position)) {
      draft.findings.problem(where('position'), APP_MESSAGES.loopPositionTaken());
    }
    const description = [cell.question, cell.description].filter(Boolean).join('\n');
    const behavior = draft.addHabit(
      { name: cell.name, description, archived: /^(true|1)$/i.test(cell.archived) },
      where,
    );
    if (!behavior) return;
    behavior.goal = goalOf(cell, draft.findings);
    setUnit(behavior, cell.unit, draft.findings);
    habits.set(position, { behavior, name: cleanName(cell.name), unit: cell.unit });
  });
  return habits;
}

function goalOf(cell: Cells, findings: Findings): ParentDraft['goal'] {
  const isLimit = cell.targetType === 'AT_MOST';
  if (!isLimit && cell.times === '' && cell.days === '') return undefined;
  const [times, days, target] = [
    numberIn(cell.times || '1'),
    numberIn(cell.days || '1'),
    numberIn(cell.target),
  ];
  const { name } = cell;
  if (
    ![times, days].every(Number.isInteger) ||
    times < 1 ||
    times > days ||
    days > LONGEST_PERIOD
  ) {
    findings.warn(APP_MESSAGES.impossibleFrequency({ name, times: cell.times, days: cell.days }));
    return undefined;
  }
  // The target is for the whole period, and an empty one is not 0.
  const amount = Number.isNaN(target) ? null : storableAmount(target, findings);
  if (!isLimit)
    return amount ? { goal: 'build', times: 1, days, amount } : { goal: 'build', times, days };
  if (amount !== null) return { goal: 'break', times: 1, days, amount };
  findings.warn(APP_MESSAGES.limitIsNoAmount({ name, cell: cell.target }));
  return undefined;
}

/** Loop writes some numbers in the phone's own digits. */
export function numberIn(text: string | undefined = ''): number {
  const digits = westernDigits(text.slice(0, 30));
  return /^\d+([.,]\d+)?$/.test(digits) ? Number(digits.replace(',', '.')) : NaN;
}
