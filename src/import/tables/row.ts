export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}
