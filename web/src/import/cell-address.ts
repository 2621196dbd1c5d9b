/** 1 is A, and 28 is AB. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + ((column - 1) % 26));
  return column <= 26 ? last : columnLetters(Math.floor((column - 1) / 26)) + last;
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row}`;
}
