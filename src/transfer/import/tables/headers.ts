import { fold } from '../../../text/fold.js';

const HEADERS = {
  trigger: ['cue', 'antecedent', 'situation', 'triggerName'],
  behavior: ['behaviour', 'habit', 'routine', 'behaviorName'],
  occurredAt: ['timestamp', 'when', 'date', 'dateTime'],
  time: [],
  description: ['note', 'notes'],
  reward: [],
  result: ['outcome', 'consequence'],
  mood: [],
  urge: ['craving'],
  resisted: [],
  ignore: [],
};

/** Holds the dates only in a sheet where no other column does. */
export const DAY_HEADER = 'day';

export type ColumnTarget = keyof typeof HEADERS;
export const COLUMN_TARGETS = Object.keys(HEADERS) as ColumnTarget[];

/** Makes "Occurred at" and "occurred_at" the same header. */
export function headerKey(header: string): string {
  const text = fold(header.slice(0, 200).normalize('NFKC')).trim();
  return text.replace(/[^\p{L}\p{M}\p{N}]/gu, '') || text;
}

const TARGETS = new Map(
  COLUMN_TARGETS.flatMap((target) =>
    [target, ...HEADERS[target]].map((header) => [headerKey(header), target] as const),
  ),
);

/** A remark in brackets, as in "Urge (0-10)", is passed over. "Date (UTC)" would change the meaning. */
export function targetOf(header: string): ColumnTarget | undefined {
  return TARGETS.get(
    headerKey(header.slice(0, 200).replace(/\((?![^)]*(?:utc|gmt))[^)]*\)\s*$/i, '')),
  );
}
