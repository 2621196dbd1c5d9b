// What a spreadsheet has in a cell whose formula gave no value. Each is read as an empty cell.

/** Our own, for a date that its program has left for the next one to calculate. */
export const UNCALCULATED_DATE = '#UNCALCULATED!';

/** Those of Excel, Google Sheets and LibreOffice. */
const ERROR_VALUE =
  /^(#(n\/a|name\?|getting_data)|#(div\/0|ref|value|num|null|error|spill|calc|field|blocked|connect|busy|unknown|external|python|timeout|uncalculated)!|err:\d{3})$/i;

export function isErrorValue(cell: string): boolean {
  return ERROR_VALUE.test(cell);
}

/** For a cell that its workbook marks as an error. A known text stays, since rows' keys are made of it. */
export function asErrorValue(text: string): string {
  return isErrorValue(text.trim()) ? text : '#N/A';
}
