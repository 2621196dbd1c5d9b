import { increment } from '../../common/collections/groups.js';
import { forEachPaced } from '../../common/collections/pace.js';
import { dropAmountsOfTicks } from '../amounts/measures.js';
import type { Draft, EntryDraft, ParentDraft } from '../draft.js';
import type { ColumnDto } from '../import-report.dto.js';
import { tooMany } from '../limits.js';
import { LIMIT_MESSAGES } from '../limits.messages.js';
import { DateColumn } from '../tables/date-column.js';
import { planSheet } from './plan-sheet.js';
import { readSheet } from './read-sheet.js';
import { assertMonthIsThatOfSheet } from './refusals.js';
import { ROW_MESSAGES } from './rows.messages.js';
import { SheetAmounts } from './sheet-amounts.js';
import type { SheetPlan } from './sheet-plan.js';
import { type GatheredTerms, setGoals, SheetTargets } from './sheet-targets.js';
import type { TableWithRows } from './stacked-tables.js';

/** Each is surveyed, and the surveys are kept until all have been read. */
const MAX_COLUMNS_OF_ALL = 100_000;

/** Throws unless one of the tables says what was done. */
export async function planSheets(tables: TableWithRows[], draft: Draft): Promise<SheetPlan[]> {
  const isAlone = tables.length === 1;
  const columns = tables.reduce((sum, { table }) => sum + table.headers.length, 0);
  if (!isAlone && columns > MAX_COLUMNS_OF_ALL)
    throw tooMany(LIMIT_MESSAGES.fileHasTooManyColumnsOfAllTables, MAX_COLUMNS_OF_ALL);

  const plans: SheetPlan[] = [];
  for (const table of tables) plans.push(await planSheet(table, isAlone, draft));
  const hasSeveralSheets = tables.some(({ table }) => table.name !== tables[0]?.table.name);
  for (const { table, isOneMonth } of hasSeveralSheets ? plans : [])
    if (isOneMonth) assertMonthIsThatOfSheet(table);
  if (!isAlone) listEachColumnOnce(draft);
  const refusals = plans.flatMap(({ refusal }) => refusal ?? []);
  const refusal = refusals.find(({ choices }) => choices.length > 0) ?? refusals[0];
  if (refusal && refusals.length === plans.length) throw refusal;
  return plans;
}

function listEachColumnOnce({ columns }: Draft): void {
  const byHeader = new Map<string, ColumnDto>();
  for (const column of columns.splice(0)) {
    if ((byHeader.get(column.header)?.readAs ?? 'ignore') === 'ignore')
      byHeader.set(column.header, column);
  }
  for (const column of byHeader.values()) columns.push(column);
}

/** Turns the rows of a file's lists and grids into entries. */
export async function readSheets(plans: SheetPlan[], draft: Draft): Promise<void> {
  const { options, findings } = draft;
  await DateColumn.settle(
    plans.map(({ dates }) => dates),
    draft,
  );
  const units = new Map<ParentDraft, string>();
  const terms: GatheredTerms = { build: new Map(), break: new Map() };
  const earlierKeys = new Map<string, number>();
  for (const plan of plans) {
    const start = draft.entries.length;
    const amounts = await SheetAmounts.of(plan, units, draft);
    await readSheet(plan, amounts, new SheetTargets(plan, amounts, terms, draft), draft);
    if (plans.length > 1) await addOnce(draft.entries.splice(start), earlierKeys, draft);
  }

  setGoals(terms, draft);
  const apps = new Set(plans.map(({ app }) => app));
  if ([...apps].some((app) => app.columns)) dropAmountsOfTicks(draft);
  for (const { warning } of apps) if (warning && options.marks.size === 0) findings.warn(warning);
  if (plans.some(({ rows }) => rows.length > 0) && draft.entries.length === 0)
    findings.warn(ROW_MESSAGES.nothingDone());
}

/** Sheets overlap where each shows whole weeks, or where one is a copy of another. */
async function addOnce(
  entries: EntryDraft[],
  earlierKeys: Map<string, number>,
  draft: Draft,
): Promise<void> {
  const ownKeys = new Map<string, number>();
  await forEachPaced(entries, (entry) => {
    increment(ownKeys, entry.importKey);
    if ((ownKeys.get(entry.importKey) ?? 0) > (earlierKeys.get(entry.importKey) ?? 0)) {
      increment(earlierKeys, entry.importKey);
      draft.entries.push(entry);
    } else {
      draft.repeatedEntries++;
      draft.findings.warn(ROW_MESSAGES.entryInTwoTables());
    }
  });
}
