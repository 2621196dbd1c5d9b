// Which column of a list says whether a row happened, and what its cells say.
import { columnChoice, columnsChoice, marksChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import { bareKey, type ColumnTarget, isAmountHeader } from '../tables/headers.js';
import { isNumeric, isSomeAmount, type Mark, startsWithDigit } from '../tables/marks.js';
import { columnFor, isSummaryHeader } from './claims.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';
import { MARK_MESSAGES } from './marks.messages.js';
import type { SheetPlan } from './sheet-plan.js';
import type { SheetRow } from './sheet-row.js';
import { holdsNames, holdsOnlyMarks, markCount } from './survey.js';
import type { SurveyedColumns } from './surveyed-columns.js';

/** In a list with triggers, "Success" may be about the urge rather than the behavior. */
const PLAINLY_DONE =
  /^(is)?(done|completed?|completion|status|didit|erledigt|fait|hecho|completado)$/;

type Fields = SheetPlan['fields'];

/** Where it cannot tell whether the rows happened, it asks. */
export function findDoneColumns(columns: SurveyedColumns, fields: Fields, draft: Draft): Fields {
  const { table, claims, isFullList } = columns;
  const missed = columnFor('missed', claims, table, draft);
  const isMissed =
    missed !== undefined &&
    (claims[missed]?.by === 'option' || (!isFullList && holdsOnlyMarks(columns.profile(missed))));
  const found: Fields = isMissed ? { missed } : {};

  const claimed = columnFor('done', claims, table, draft);
  if (claimed !== undefined && claims[claimed]?.by !== 'loose') return { ...found, done: claimed };
  const loose = columns.where((column) => claims[column]?.target === 'done');
  const isAmount = (column: number): boolean => isAmountHeader(table.headerOf(column));
  const markShare = (column: number): number =>
    markCount(columns.profile(column)) / (columns.profile(column).filled || 1);
  const [word] = loose
    .filter((column) => !isAmount(column) && (!isFullList || isPlainlyDone(columns, column)))
    .sort((a, b) => markShare(b) - markShare(a));
  const amount = isFullList
    ? undefined
    : loose.find((column) => isAmount(column) && !holdsNames(columns.profile(column)));

  if (word !== undefined) return { ...found, done: word, result: fields.result ?? amount };
  if (amount !== undefined) return { ...found, done: amount };
  if (
    !isMissed &&
    fields.trigger === undefined &&
    (fields.behavior ?? draft.options.behavior) !== undefined
  )
    askWhichIsDone(columns, fields, draft);
  return found;
}

/** Such a list was read before there were done columns, and its "Status" may be about anything. */
function isPlainlyDone(columns: SurveyedColumns, column: number): boolean {
  const profile = columns.profile(column);
  const hasBoth = profile.marks.yes > 0 && profile.marks.no > 0;
  return (
    PLAINLY_DONE.test(bareKey(columns.table.headerOf(column))) &&
    (holdsOnlyMarks(profile) || hasBoth)
  );
}

function askWhichIsDone(
  columns: SurveyedColumns,
  fields: Fields,
  { options, findings }: Draft,
): void {
  const { table, claims, rows } = columns;
  const candidates = columns
    .where((column) => {
      const [claim, profile] = [claims[column], columns.profile(column)];
      const isOpen = claim
        ? claim.target === 'result' && claim.by !== 'option'
        : !isSummaryHeader(table.headerOf(column));
      const hasGaps = !claim && holdsOnlyMarks(profile) && profile.filled < rows.length;
      const isMostlyMarks = markCount(profile) * 2 > profile.filled;
      return (
        isOpen &&
        Boolean(table.headers[column]) &&
        isMostlyMarks &&
        (profile.marks.no > 0 || hasGaps)
      );
    })
    .slice(0, 20);
  if (candidates.length === 0) return;

  const headers = candidates.map((column) => table.headerOf(column));
  const asTheyAre = candidates.map((column): [string, ColumnTarget] => [
    table.headerOf(column),
    column === fields.result ? 'result' : 'ignore',
  ]);
  const everyRow = columnsChoice(options, asTheyAre, LAYOUT_MESSAGES.everyRowDone());
  findings.ask(
    table.headerPlace,
    LAYOUT_MESSAGES.whichColumnSaysDone({ headers, setting: everyRow.value }),
    [
      ...headers.map((header) =>
        columnChoice(options, header, 'done', LAYOUT_MESSAGES.onlyRowsWithYes({ header })),
      ),
      everyRow,
    ],
  );
}

/** No mark comes back for a word that is not known, which has then been asked about. */
export function markIn(
  plan: SheetPlan,
  row: SheetRow,
  { options, findings }: Draft,
): { mark?: Mark; result?: string } {
  const { table, fields, markOf, app, doneHoldsAmounts } = plan;
  if (markOf(row.value('missed')) === 'yes') return { mark: 'no' };
  if (fields.done === undefined) return { mark: 'yes' };
  const [cell, header] = [row.value('done').trim(), table.headerOf(fields.done)];
  if (cell === '') return { mark: doneHoldsAmounts && !app.columns ? 'yes' : 'no' };
  const mark = markOf(cell);
  if (mark) return { mark };
  if (isNumeric(cell) || (doneHoldsAmounts && startsWithDigit(cell)))
    return isSomeAmount(cell) ? { mark: 'yes', result: cell } : { mark: 'no' };

  const word = cell.slice(0, 100);
  findings.ask(row.where('done'), MARK_MESSAGES.unknownMark({ cell, word }), [
    marksChoice(options, [[word, 'yes']], MARK_MESSAGES.wordIsDone({ word })),
    marksChoice(options, [[word, 'no']], MARK_MESSAGES.wordIsNotDone({ word })),
    columnChoice(options, header, 'ignore', LAYOUT_MESSAGES.everyRowDoneWhatever({ header })),
  ]);
  return {};
}
