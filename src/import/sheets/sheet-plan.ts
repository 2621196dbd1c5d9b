import type { DateColumn } from '../tables/date-column.js';
import type { ColumnTarget, Field } from '../tables/headers.js';
import type { MarkReader } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import type { UnknownLayout } from '../tables/unknown-layout.js';
import type { App } from './apps.js';
import type { Claims } from './claims.js';

/** How a table is to be read. It is a grid if it has columns of habits, and else a list. */
export interface SheetPlan {
  table: Table;
  app: App;
  rows: Row[];
  /** Those of the rows that have a date. */
  dated: Row[];
  dates: DateColumn;
  markOf: MarkReader;
  claims: Claims;
  /** How each column that is read is read. */
  targets: Map<number, ColumnTarget>;
  fields: Partial<Record<Field, number>>;
  habits: Map<number, HabitColumn>;
  /** The header of the done column is one such as "Count". */
  doneHoldsAmounts: boolean;
  /** The fields that release 0.1.0 read, if it could read the file. Its keys were made of those. */
  formerFields: Field[] | undefined;
  /** Beside triggers, earlier releases took this habit's amounts or marks for names. 0.1.0 read these fields. */
  formerList: { column: number; fields: Field[] } | undefined;
  /** Its days are numbers, whose month is in a title. */
  isOneMonth: boolean;
  /** Its times come from an hour and a minute, which release 0.2.0 did not read. */
  hasTimeParts: boolean;
  /** A number or a date in the column of behaviors is a name too. */
  takesFigures: boolean;
  /** Set if it does not say what was done. That is no fault in one month of several. */
  refusal?: UnknownLayout;
}

export interface HabitColumn {
  /** As in "Notes (Run)". */
  notes: number | undefined;
  hasAmounts: boolean;
}
