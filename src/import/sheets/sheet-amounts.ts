import { forEachPaced } from '../../common/collections/pace.js';
import type { Message } from '../../common/text/messages.js';
import { AMOUNT_MESSAGES } from '../amounts/amounts.messages.js';
import { setUnit, storableAmount } from '../amounts/measures.js';
import {
  type DecimalMark,
  isSameUnit,
  parseAmount,
  type WrittenAmount,
} from '../amounts/written-amount.js';
import { choiceOf } from '../choices.js';
import type { Draft, ParentDraft } from '../draft.js';
import { nameOfColumn } from '../place.js';
import { isBlank, startsWithDigit } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import { isExport } from './apps.js';
import { unitInHeader } from './measure-columns.js';
import type { SheetPlan } from './sheet-plan.js';

const NO_UNIT = '';

/** Reads the cells that hold amounts. One that could be misread is left empty, with a warning. */
export class SheetAmounts {
  /** The first warning of each kind stands for all the others. */
  private readonly warnings = new Map<string, Message>();
  private readonly unitsOfHeaders: (string | undefined)[];

  private constructor(
    private readonly plan: SheetPlan,
    private readonly decimal: DecimalMark | undefined,
    /** Of all the file's tables so far. */
    private readonly units: Map<ParentDraft, string>,
    private readonly draft: Draft,
  ) {
    this.unitsOfHeaders = plan.table.headers.map(unitInHeader);
  }

  static async of(
    plan: SheetPlan,
    units: Map<ParentDraft, string>,
    draft: Draft,
  ): Promise<SheetAmounts> {
    return new SheetAmounts(
      plan,
      draft.options.decimal ?? (await decimalMarkOf(plan)),
      units,
      draft,
    );
  }

  /** It also gives the behavior the first unit that it meets. */
  read(row: Row, column: number, behavior: ParentDraft): number | null {
    const written = this.parse(row, column);
    if (!written) return null;
    const inColumn = row.cells[this.plan.fields.unit ?? -1];
    // People write a unit once, and leave the cells below it empty.
    const above = this.plan.fields.unit === undefined ? undefined : this.units.get(behavior);
    const ofColumn = isBlank(inColumn) ? above : inColumn;
    const unit = written.unit ?? ofColumn ?? this.unitsOfHeaders[column] ?? NO_UNIT;
    return this.isInUnitOf(behavior, unit) ? this.amountIn(row, column, written) : null;
  }

  /** A bare number is in the behavior's unit. */
  readTarget(row: Row, column: number, behavior: ParentDraft): number | null {
    const written = this.parse(row, column);
    const fits = written && (written.unit === undefined || this.isInUnitOf(behavior, written.unit));
    return fits ? this.amountIn(row, column, written) : null;
  }

  private parse({ cells }: Row, column: number): WrittenAmount | undefined {
    const cell = cells[column] ?? '';
    if (isBlank(cell.trim()) || (!startsWithDigit(cell) && this.plan.markOf(cell)))
      return undefined;
    const written = parseAmount(cell);
    if (written) return written;
    const place = this.plan.table.placeOfColumn(column);
    this.warn(nameOfColumn(place), AMOUNT_MESSAGES.cellIsNoAmount({ ...place, cell }));
    return undefined;
  }

  private amountIn({ cells }: Row, column: number, written: WrittenAmount): number | null {
    const number = this.numberIn(cells[column] ?? '', written);
    return number === undefined ? null : storableAmount(number, this.draft.findings);
  }

  private numberIn(cell: string, { point, comma }: WrittenAmount): number | undefined {
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    if (this.isPlainNumber(cell, point)) return point;
    if (this.decimal) return { point, comma }[this.decimal];

    this.draft.findings.offered ??= [
      choiceOf('decimal', 'point', AMOUNT_MESSAGES.withDecimalPoint({ cell, amount: point })),
      choiceOf('decimal', 'comma', AMOUNT_MESSAGES.withDecimalComma({ cell, amount: comma })),
    ];
    this.warn('decimal', AMOUNT_MESSAGES.ambiguousAmount({ cell, point, comma }));
    return undefined;
  }

  /** A workbook's real numbers, and those that a program exported, have a point and no mark for thousands. */
  private isPlainNumber(cell: string, number: number): boolean {
    const { table, app } = this.plan;
    if (cell !== String(number) || this.draft.options.decimal) return false;
    return table.layout.isWorkbook || (isExport(table, app) && this.decimal !== 'comma');
  }

  /** Among "30" and "45", "1 h" is not in the same unit, so having none counts as one too. */
  private isInUnitOf(behavior: ParentDraft, unit: string): boolean {
    const known = this.units.get(behavior);
    if (
      known === undefined ||
      (known !== unit && unit.length > known.length && isSameUnit(known, unit))
    ) {
      this.units.set(behavior, unit);
      setUnit(behavior, unit, this.draft.findings);
      return true;
    }
    if (known === unit || isSameUnit(known, unit)) return true;
    this.draft.findings.warn(otherUnit(behavior.fields.name, known, unit));
    return false;
  }

  private warn(kind: string, warning: Message): void {
    const first = this.warnings.get(kind) ?? warning;
    this.warnings.set(kind, first);
    this.draft.findings.warn(first);
  }
}

function otherUnit(name: string, unit: string, other: string): Message {
  if (unit === NO_UNIT) return AMOUNT_MESSAGES.amountWithUnit({ name, other });
  if (other === NO_UNIT) return AMOUNT_MESSAGES.amountWithoutUnit({ name, unit });
  return AMOUNT_MESSAGES.amountInOtherUnit({ name, unit, other });
}

/** Undefined if the amounts do not settle it. */
async function decimalMarkOf({
  dated,
  fields,
  habits,
}: SheetPlan): Promise<DecimalMark | undefined> {
  const ofHabits = [...habits].flatMap(([column, { hasAmounts }]) => (hasAmounts ? column : []));
  const columns = [...ofHabits, fields.amount, fields.target, fields.limit].filter(
    (one) => one !== undefined,
  );
  const seen = new Set<DecimalMark>();
  await forEachPaced(columns.length > 0 ? dated : [], ({ cells }) => {
    for (const column of columns) {
      const { point, comma } = parseAmount(cells[column] ?? '') ?? {};
      if (point !== undefined && comma === undefined) seen.add('point');
      if (comma !== undefined && point === undefined) seen.add('comma');
    }
  });
  return seen.size === 1 ? [...seen][0] : undefined;
}
