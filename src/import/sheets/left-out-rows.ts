import type { Message } from '../../common/text/messages.js';
import type { Findings } from '../findings.js';
import { isBlank } from '../tables/marks.js';
import { holdsWeekdays } from '../tables/names.js';
import { type Row, textOf } from '../tables/row.js';
import { TurnedTable } from '../tables/turned-table.js';
import { isSummaryHeader } from './claims.js';
import { ROW_MESSAGES } from './rows.messages.js';
import type { SheetPlan } from './sheet-plan.js';

/** Accounts for the rows of a table, so that none with content goes missing without a word. */
export class LeftOutRows {
  /** In a grid that is turned round, the file's rows are columns, and are judged after the last day. */
  private readonly turned: TurnedTable | undefined;
  private readonly usedColumns = new Set<number>();
  private readonly lostCells = new Map<number, string>();
  private readonly summaries: boolean[];
  private readonly weekdays: boolean[];

  constructor(
    private readonly plan: SheetPlan,
    private readonly findings: Findings,
  ) {
    this.turned = plan.table instanceof TurnedTable ? plan.table : undefined;
    this.summaries = plan.table.headers.map(isSummaryHeader);
    this.weekdays = plan.table.headers.map((_, column) => holdsWeekdays(plan.dated, column));
  }

  /** For a row that has given an entry. */
  noteStored(row: Row): void {
    if (!this.turned) return;
    row.cells.forEach((cell, column) => {
      if (!this.isRead(column)) this.noteCell(row, column);
      else if (cell) this.usedColumns.add(column);
    });
  }

  /** For a day that has given none. It is left out unless all that it says is "no". */
  noteEmptyDay(row: Row): void {
    const { table, habits, markOf } = this.plan;
    if (this.turned) {
      for (const column of row.cells.keys()) this.noteCell(row, column);
      return;
    }
    // A dashboard or a total beside a plain "no" changes nothing.
    const saysNo = row.cells.some((cell, column) => habits.has(column) && markOf(cell));
    const column = row.cells.findIndex(
      (_, at) =>
        this.isContent(row, at) && !this.summaries[at] && !(saysNo && this.isBesideTable(at)),
    );
    if (column === -1) return;
    const found = { cell: row.cells[column] ?? '', header: table.headerOf(column) };
    if (!this.isRead(column)) this.findings.warn(ROW_MESSAGES.rowOnlyInIgnoredColumns());
    this.add(
      row,
      this.isRead(column)
        ? ROW_MESSAGES.rowHasNothingDone(found)
        : ROW_MESSAGES.rowHasUnreadCell(found),
    );
  }

  add(row: Row, reason: Message): void {
    if (this.turned) this.noteEmptyDay(row);
    else this.findings.leaveOut(this.plan.table.name, row.number, reason);
  }

  /** After the last row. */
  close(): void {
    const { turned } = this;
    if (!turned) return;
    const lost = [...this.lostCells].flatMap(([column, cell]) => {
      const row = this.usedColumns.has(column) ? undefined : turned.sourceRowOf(column);
      const name = turned.headerOf(column);
      const reason = this.isRead(column)
        ? ROW_MESSAGES.rowOnlyOnEmptyDays({ cell, name })
        : ROW_MESSAGES.rowNotReadAsHabit({ cell, name });
      return row ? { row, reason } : [];
    });
    const unnamed = turned.unnamedRows.map((row) => ({
      row,
      reason: ROW_MESSAGES.rowNamesNoHabit({ text: textOf(row) }),
    }));
    for (const { row, reason } of [...lost, ...unnamed].sort((a, b) => a.row.number - b.row.number))
      this.findings.leaveOut(turned.name, row.number, reason);
  }

  private noteCell(row: Row, column: number): void {
    if (!this.lostCells.has(column) && this.isContent(row, column))
      this.lostCells.set(column, row.cells[column] ?? '');
  }

  private isRead(column: number): boolean {
    return (this.plan.targets.get(column) ?? 'ignore') !== 'ignore';
  }

  private isBesideTable(column: number): boolean {
    const { table, claims } = this.plan;
    return column >= table.headers.length || claims[column]?.target === 'ignore';
  }

  /** Not a blank, a "no", a zero or the day again, nor what somebody has asked us to leave out. */
  private isContent({ cells }: Row, column: number): boolean {
    const { claims, targets, fields, markOf } = this.plan;
    const cell = cells[column] ?? '';
    const isUnwanted = claims[column]?.by === 'option' && claims[column].target === 'ignore';
    if (isBlank(cell) || isUnwanted) return false;
    if (['occurredAt', 'time', 'habit'].includes(targets.get(column) ?? '')) return false;
    const mark = markOf(cell);
    if (mark) return mark === 'yes';
    const isTheDay =
      cell === cells[fields.occurredAt ?? 0] || (!this.isRead(column) && this.weekdays[column]);
    return !isTheDay && !/^[0.,:]+ ?%?$/.test(cell);
  }
}
