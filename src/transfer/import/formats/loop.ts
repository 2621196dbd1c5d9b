import { Behavior } from '../../../database/entities/behavior.entity.js';
import { columnRule } from '../../../http/validation/column-rule.js';
import { fold } from '../../../text/fold.js';
import { hashOf } from '../../../text/hash.js';
import type { Draft, ParentDraft, Where } from '../draft.js';
import { quoted } from '../findings.js';
import { forEachPaced } from '../pace.js';
import { DateColumn } from '../dates/date-column.js';
import { headerKey } from './headers.js';
import { Table } from '../decoding/table.js';
import { TextFile } from '../decoding/text.js';
import type { ZippedFile } from '../decoding/zip.js';

export const LOOP_TRIGGER = 'Loop';

const DONE = 2;
const HIGHEST_MARK = 3;
/** YES_AUTO is not done: the app fills it in between the days of a habit that is not daily. */
const MARKS: Record<string, number> = {
  UNKNOWN: -1,
  NO: 0,
  YES_AUTO: 1,
  YES_MANUAL: DONE,
  SKIP: 3,
};
const DESCRIPTION = columnRule(Behavior, 'description');

interface Habit {
  behavior: ParentDraft;
  unit: string;
}

export function habitList(files: ZippedFile[]): ZippedFile | undefined {
  return files.find(({ path }) => /(^|\/)Habits\.csv$/i.test(path));
}

export async function readLoop(list: ZippedFile, files: ZippedFile[], draft: Draft): Promise<void> {
  const habits = await readHabits(list, draft);
  const root = list.path.slice(0, -'Habits.csv'.length);
  const unread = new Set(habits.values());
  for (const file of files) {
    const path = file.path.startsWith(root) ? file.path.slice(root.length) : '';
    // Folder names lose their non-ASCII letters, so only the position joins them to a habit.
    const habit = habits.get(Number(/^(\d+)[^/]*\/Checkmarks\.csv$/i.exec(path)?.[1]));
    if (habit) {
      unread.delete(habit);
      await readCheckmarks(file, habit, draft);
    } else if (!/^(Habits|Checkmarks|(.+\/)?Scores)\.csv$/i.test(path)) {
      draft.findings.warn(`The file ${quoted(file.path)} was ignored`);
    }
  }
  for (const { behavior } of unread)
    draft.findings.warn(`The zip has no check marks for ${quoted(behavior.fields.name)}`);
}

async function tableIn(file: ZippedFile, headers: string[], draft: Draft): Promise<Table> {
  const text = await TextFile.open(await file.read(), draft, file.path);
  return Table.find(text, (header) => headers.includes(headerKey(header)), file.path);
}

async function readHabits(file: ZippedFile, draft: Draft): Promise<Map<number, Habit>> {
  const headers = ['position', 'name', 'question', 'description', 'unit'];
  const table = await tableIn(file, headers, draft);
  const column = (key: string): number => table.keys.indexOf(key);
  if (column('position') === -1 || column('name') === -1) {
    draft.findings.problem(table.headerPlace, 'must have the columns Position and Name');
    draft.findings.throwIfProblems();
  }
  const rows = await table.rows(draft);
  table.warnOfUnused(headers.map(column), draft.findings);
  const habits = new Map<number, Habit>();
  await forEachPaced(rows, ({ number, cells }) => {
    const [position, name = '', question, description, unit = ''] = headers.map(
      (key) => cells[column(key)],
    );
    const where: Where = (field) =>
      table.place(number, column(field === 'behavior' ? 'name' : field));
    if (!/^\d+$/.test(position ?? '') || habits.has(Number(position))) {
      draft.findings.problem(where('position'), 'must be a number that no other habit has');
    }
    const behavior = draft.named('behavior', name, where);
    if (!behavior) return;
    const about = [question, description].filter(Boolean).join('\n') || undefined;
    if (draft.check(DESCRIPTION, about, where, 'description'))
      behavior.fields.description ??= about;
    habits.set(Number(position), { behavior, unit });
  });
  return habits;
}

async function readCheckmarks(
  file: ZippedFile,
  { behavior, unit }: Habit,
  draft: Draft,
): Promise<void> {
  const headers = ['date', 'value', 'notes'];
  const found = await tableIn(file, headers, draft);
  const table = found.keys[0] === 'date' ? found : found.withoutHeader(['Date', 'Value', 'Notes']);
  const rows = await table.rows(draft);
  table.warnOfUnused([0, 1, 2], draft.findings);
  const dates = await DateColumn.of(table, rows, { date: 0 }, draft);
  const { name } = behavior.fields;

  await forEachPaced(rows, (row) => {
    const [date = '', written = '', note = ''] = row.cells;
    const where: Where = (field) =>
      table.place(row.number, { occurredAt: 0, description: 2 }[field] ?? 1);
    const mark = written.toUpperCase();
    const value = Object.hasOwn(MARKS, mark)
      ? MARKS[mark]
      : /^-?\d{1,15}$/.test(mark)
        ? Number(mark)
        : undefined;
    if (value === undefined) {
      draft.findings.problem(
        where('value'),
        `is not a check mark or an amount: ${quoted(written)}`,
      );
    } else if (value === DONE || value > HIGHEST_MARK) {
      const time = dates.read(row);
      // Amounts are stored times 1,000, which puts them above every mark.
      const result = value === DONE ? null : `${value / 1000} ${unit}`.trim();
      draft.addEntry({
        trigger: draft.placeholder(LOOP_TRIGGER, where),
        behavior,
        moment: draft.moment(time, where),
        content: draft.content({ description: note || null, result }, where),
        importKey: hashOf('loop', time?.wallClock, fold(name)),
      });
    } else if (note) {
      draft.findings.warn(
        `${quoted(name)} was not done on ${date}, so its note was left out: ${quoted(note, 1000)}`,
      );
    }
  });
}
