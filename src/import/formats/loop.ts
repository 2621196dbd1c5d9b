import { forEachPaced } from '../../common/collections/pace.js';
import { InvalidInput } from '../../http/errors/errors.js';
import { DateColumn } from '../tables/date-column.js';
import { TextFile } from '../decoding/text.js';
import type { ZippedFile } from '../decoding/zip.js';
import { Draft, type Where } from '../draft.js';
import { Findings } from '../findings.js';
import type { HeaderKind } from '../tables/header-row.js';
import { headerKey } from '../tables/headers.js';
import type { Table } from '../tables/table.js';
import { TextTable } from '../tables/text-table.js';
import { APP_MESSAGES } from './apps.messages.js';
import { HABIT_HEADERS, numberIn, readLoopHabits } from './loop-habits.js';
import { addLoopMark, type LoopHabit } from './loop-marks.js';
import { readLoopOverview, valuesIn } from './loop-overview.js';

const MARK_HEADERS = ['date', 'value', 'notes'];

/** The one nearest to the top. */
function habitListIn(files: ZippedFile[]): ZippedFile | undefined {
  return files
    .filter(({ path }) => /(^|\/)Habits\.csv$/i.test(path))
    .sort((a, b) => a.path.length - b.path.length)[0];
}

export function isLoopZip(files: ZippedFile[]): boolean {
  return (
    habitListIn(files) !== undefined &&
    files.some(({ path }) => /(^|\/)(Checkmarks|Scores)\.csv$/i.test(path))
  );
}

/** Each habit's own file has its notes. The overview stands in for those that are missing. */
export async function readLoopZip(files: ZippedFile[], draft: Draft): Promise<void> {
  const list = habitListIn(files) as ZippedFile;
  const habits = await readLoopHabits(await tableIn(list, HABIT_HEADERS, draft), draft);
  const root = list.path.slice(0, -'Habits.csv'.length);
  const unread = new Set(habits.values());
  let overview: ZippedFile | undefined;

  for (const file of files) {
    const path = file.path.startsWith(root) ? file.path.slice(root.length) : '';
    // Folder names lose their non-ASCII letters, so only the position joins them to a habit.
    const habit = habits.get(numberIn(/^(\p{Nd}+)[^/]*\/Checkmarks\.csv$/iu.exec(path)?.[1]));
    if (habit) {
      unread.delete(habit);
      await readCheckmarks(file, habit, draft);
    } else if (/^Checkmarks\.csv$/i.test(path)) {
      overview = file;
    } else if (!/^(Habits|(.+\/)?Scores)\.csv$/i.test(path)) {
      draft.findings.warn(APP_MESSAGES.zippedFileIgnored({ name: file.path }));
    }
  }

  const hasNoFolders = unread.size > 0 && unread.size === habits.size;
  if (hasNoFolders && !overview) {
    throw InvalidInput.at('file', APP_MESSAGES.loopZipWithoutMarks());
  }
  if (
    overview &&
    (hasNoFolders || (unread.size > 0 && (await coversAll(overview, habits.size, draft))))
  ) {
    const table = await tableIn(overview, ['date'], draft);
    const rows = await table.rows(draft, { ragged: true, entriesIn: () => 0 });
    await readLoopOverview(table, rows, draft, { listed: [...habits.values()], wanted: unread });
  }
  for (const { name } of unread) draft.findings.warn(APP_MESSAGES.loopHabitWithoutMarks({ name }));
}

/** An export of one habit has an overview of that one, which has nothing to add. */
async function coversAll(overview: ZippedFile, habits: number, draft: Draft): Promise<boolean> {
  const { sample } = await tableIn(overview, ['date'], new Draft(draft.options, new Findings()));
  return valuesIn(sample[0]?.cells ?? []).filter(Boolean).length === habits;
}

async function tableIn(file: ZippedFile, headers: string[], draft: Draft): Promise<TextTable> {
  const text = await TextFile.open(await file.read(), draft, file.path);
  const kindOf: HeaderKind = (header) => {
    const key = headerKey(header);
    if (!headers.includes(key)) return undefined;
    return key === 'date' ? 'date' : 'other';
  };
  return TextTable.find(text, kindOf, file.path);
}

async function readCheckmarks(file: ZippedFile, habit: LoopHabit, draft: Draft): Promise<void> {
  const found = await tableIn(file, MARK_HEADERS, draft);
  const table = found.keys[0] === 'date' ? found : found.withoutHeader(['Date', 'Value', 'Notes']);
  await readMarks(table, habit, draft);
}

/** One habit's file, out of its zip. It does not say whose it is. */
export async function readLoopHabitAlone(table: Table, name: string, draft: Draft): Promise<void> {
  const behavior = draft.addHabit({ name }, () => ({ option: 'behavior' }));
  if (behavior) await readMarks(table, { behavior, name, unit: '' }, draft);
}

async function readMarks(table: Table, habit: LoopHabit, draft: Draft): Promise<void> {
  const rows = await table.rows(draft);
  table.warnOfUnused(new Set([0, 1, 2]), draft.findings);
  const dates = await DateColumn.of(table, rows, { date: 0 }, draft);

  await forEachPaced(rows, (row) => {
    const [date = '', cell = '', note] = row.cells;
    const where: Where = (field) =>
      table.place(row.number, { occurredAt: 0, description: 2 }[field] ?? 1);
    addLoopMark(habit, { cell, note, date, readTime: () => dates.read(row) }, where, draft);
  });
}
