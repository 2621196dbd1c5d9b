export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** The merged cells that begin in it. */
  merges?: Merge[];
  /** The columns in which it has what is written further up. */
  inherited?: number[];
}

export interface Merge {
  column: number;
  height: number;
  width: number;
}

export function isFilled({ cells }: Row): boolean {
  return cells.some(Boolean);
}

export function textOf({ cells }: Row): string {
  return cells.filter((cell) => cell.trim() !== '').join(' ');
}

/** A copy with empty cells at its end, so that it is at least so wide. */
export function padded(cells: string[], width: number): string[] {
  return Array.from({ length: Math.max(width, cells.length) }, (_, column) => cells[column] ?? '');
}
