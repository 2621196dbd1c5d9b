import { append } from '../../common/collections/groups.js';
import { DAY } from '../../common/time/day.js';
import type { WrittenTime } from '../../common/time/moment.js';
import { DAILY, type GoalKind } from '../../database/entities/goal.entity.js';
import { type DatedTerms, goalFrom } from '../amounts/measures.js';
import type { Draft, ParentDraft } from '../draft.js';
import { quoted } from '../findings.js';
import { headerKey } from '../tables/headers.js';
import type { Row } from '../tables/row.js';
import type { SheetAmounts } from './sheet-amounts.js';
import type { SheetPlan } from './sheet-plan.js';

const TARGET_LABEL = /^(daily)?(?:(limit)|goal|target)(perday|aday)?$/;

/** Gathers daily goals: from a list's column of targets or limits, or from such a row of a grid. */
export class SheetTargets {
  private readonly terms: Record<GoalKind, Map<ParentDraft, DatedTerms[]>> = {
    build: new Map(),
    break: new Map(),
  };
  private readonly hasTotals: boolean;

  constructor(
    private readonly plan: SheetPlan,
    private readonly amounts: SheetAmounts,
    private readonly draft: Draft,
  ) {
    const { rows, habits, fields } = plan;
    this.hasTotals =
      habits.size > 0 &&
      rows.some(({ cells }) => /^(total|sum)/i.test(cells[fields.occurredAt ?? 0] ?? ''));
  }

  readInList(row: Row, behavior: ParentDraft, { wallClock }: WrittenTime): void {
    const { target, limit } = this.plan.fields;
    const day = Math.floor(wallClock / DAY);
    if (target !== undefined)
      this.add('build', behavior, day, this.amounts.read(row, target, behavior));
    if (limit !== undefined)
      this.add('break', behavior, day, this.amounts.read(row, limit, behavior));
  }

  /** Returns whether the row, which has no date, is one of targets. */
  readInGrid(row: Row): boolean {
    const { table, habits, fields } = this.plan;
    const label = TARGET_LABEL.exec(headerKey(row.cells[fields.occurredAt ?? 0] ?? ''));
    const [, daily, limit, perDay] = label ?? [];
    // Beside a total, a plain "Goal" is likely to be for the whole sheet.
    if (!label || (this.hasTotals && !daily && !perDay)) return false;
    // Under ticks, it counts days in a period that the sheet does not name.
    const columns = [...habits].flatMap(([column, { hasAmounts }]) =>
      hasAmounts && row.cells[column] ? column : [],
    );
    for (const column of columns) {
      const behavior = this.draft.named('behavior', table.headerOf(column), () =>
        table.place(row.number, column),
      );
      if (behavior)
        this.add(limit ? 'break' : 'build', behavior, 0, this.amounts.read(row, column, behavior));
    }
    return columns.length > 0;
  }

  /** After the last row. A behavior that has both gets its limit. */
  setGoals(): void {
    for (const kind of ['break', 'build'] as const) {
      for (const [behavior, dated] of this.terms[kind]) {
        if (behavior.goal) continue;
        behavior.goal = goalFrom(kind, dated, this.draft);
        const bound = kind === 'build' ? 'at least' : 'at most';
        this.draft.findings.warn(
          `The goal for ${quoted(behavior.fields.name)} was read as ${bound} ${String(behavior.goal?.amount)} a day`,
        );
      }
    }
  }

  private add(kind: GoalKind, behavior: ParentDraft, day: number, amount: number | null): void {
    if (amount === null || (amount === 0 && kind === 'build')) return;
    append(this.terms[kind], behavior, { ...DAILY, day, amount });
  }
}
