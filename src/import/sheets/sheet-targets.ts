import { append } from '../../common/collections/groups.js';
import { DAY } from '../../common/time/day.js';
import { DAILY, type GoalKind } from '../../database/entities/goal.entity.js';
import { AMOUNT_MESSAGES } from '../amounts/amounts.messages.js';
import { type DatedTerms, goalFrom, noteRecordedDay } from '../amounts/measures.js';
import type { Draft, ParentDraft } from '../draft.js';
import { isBlank } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import { goalNamed, periodIn } from './measure-columns.js';
import type { SheetAmounts } from './sheet-amounts.js';
import type { SheetPlan } from './sheet-plan.js';
import type { SheetRow } from './sheet-row.js';

const PERIOD_HEADER = /^(period|frequency|per|interval|(goal|target|limit)period)$/;
const GOAL_READ = { build: AMOUNT_MESSAGES.targetRead, break: AMOUNT_MESSAGES.limitRead };

export type GatheredTerms = Record<GoalKind, Map<ParentDraft, DatedTerms[]>>;

/** Gathers goals: from a list's column of targets or limits, or from such a row of a grid. */
export class SheetTargets {
  private readonly hasTotals: boolean;
  private readonly periodColumn: number;

  constructor(
    private readonly plan: SheetPlan,
    private readonly amounts: SheetAmounts,
    /** Of all the file's tables so far. */
    private readonly terms: GatheredTerms,
    private readonly draft: Draft,
  ) {
    const { table, rows, habits, fields } = plan;
    this.hasTotals =
      habits.size > 0 &&
      rows.some(({ cells }) => /^(total|sum)/i.test(cells[fields.occurredAt ?? 0] ?? ''));
    this.periodColumn = table.keys.findIndex((key) => PERIOD_HEADER.test(key));
  }

  /** Also from a row with an amount of 0, which makes no entry. Not from one of a day to come. */
  readInList(sheetRow: SheetRow, name: string): void {
    const { table, fields } = this.plan;
    const { cells } = sheetRow.row;
    if (isBlank(cells[fields.amount ?? -1])) return;
    for (const [kind, column] of [
      ['build', fields.target],
      ['break', fields.limit],
    ] as const) {
      if (column === undefined || isBlank(cells[column])) continue;
      const period = cells[this.periodColumn] ?? '';
      const days = periodIn(table.headerOf(column)) ?? (isBlank(period) ? 1 : periodIn(period));
      if (days === undefined) {
        this.draft.findings.warn(AMOUNT_MESSAGES.goalPeriodUnknown({ cell: period }));
        continue;
      }
      const [behavior, { time }] = [this.draft.named('behavior', name, sheetRow.where), sheetRow];
      if (!behavior || !time) continue;
      const day = Math.floor(time.wallClock / DAY);
      noteRecordedDay(behavior, day);
      this.add(kind, behavior, {
        ...DAILY,
        day,
        days,
        amount: this.amounts.readTarget(sheetRow.row, column, behavior),
      });
    }
  }

  /** Returns whether the row, which has no date, is one of targets. */
  readInGrid(row: Row): boolean {
    const { table, habits, fields, dated, dates } = this.plan;
    const label = row.cells[fields.occurredAt ?? 0] ?? '';
    const kind = goalNamed(label);
    // Beside a total, a plain "Goal" is likely to be for the whole sheet.
    const days = periodIn(label) ?? (this.hasTotals ? undefined : 1);
    if (!kind || !days) return false;
    // Under ticks, it counts days in a period that the sheet does not name.
    const columns = [...habits].flatMap(([column, { hasAmounts }]) =>
      hasAmounts && row.cells[column] ? column : [],
    );
    for (const column of columns) {
      const behavior = this.draft.named('behavior', table.headerOf(column), () =>
        table.place(row.number, column),
      );
      if (behavior)
        this.add(kind, behavior, {
          ...DAILY,
          day: (dated[0] && dates.dayOf(dated[0])) ?? 0,
          days,
          amount: this.amounts.readTarget(row, column, behavior),
        });
    }
    return columns.length > 0;
  }

  private add(kind: GoalKind, behavior: ParentDraft, terms: DatedTerms): void {
    if (terms.amount === null || (terms.amount === 0 && kind === 'build')) return;
    append(this.terms[kind], behavior, terms);
  }
}

/** After the file's last row. A behavior that has both gets its limit. */
export function setGoals(terms: GatheredTerms, draft: Draft): void {
  for (const kind of ['break', 'build'] as const) {
    for (const [behavior, dated] of terms[kind]) {
      if (behavior.goal) continue;
      behavior.goal = goalFrom(kind, dated, draft);
      const { amount, days = 1 } = behavior.goal ?? {};
      draft.findings.warn(
        GOAL_READ[kind]({ name: behavior.fields.name, amount: amount ?? 0, days }),
      );
    }
  }
}
