import { fold } from '../../common/text/fold.js';

/** Each is also known by its own name. */
const USUAL_HEADERS = {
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

/**
 * These count only where no usual header does, and where their cells fit. New words go here, so that
 * a file which was read before is not refused for having two columns of one kind.
 */
const LOOSE_HEADERS = {
  trigger: 'triggers cues',
  behavior: 'activity activities habits habitName behaviors behaviours task action',
  occurredAt:
    'dateAndTime dates logDate entryDate calendarDate completedAt completedOn completionDate dateCompleted loggedAt datum fecha data dato дата 日付 日期 날짜',
  description: 'comment comments remark remarks details journal reflection',
  mood: 'moodRating moodScore moodLevel feeling',
  urge: 'intensity urgeIntensity urgeLevel cravingIntensity cravingLevel',
  done: 'done completed complete completion status checked isDone isCompleted didIt finished achieved success erledigt fait hecho completado',
  missed: 'missed skipped failed',
};

/** Like a done column, but an empty cell only lacks its amount. */
const AMOUNT_HEADERS = new Set(['value', 'count', 'amount', 'quantity']);

/** Holds the dates only in a sheet where no other column does. */
export const DAY_HEADER = 'day';

/** No header claims these. They are looked for last, among the columns that are left. */
export const MEASURES = ['amount', 'unit', 'target', 'limit'] as const;
export type Measure = (typeof MEASURES)[number];

export type Field =
  | Exclude<keyof typeof USUAL_HEADERS, 'ignore'>
  | 'done'
  | 'missed'
  | 'behaviorDescription'
  | Measure;
export type ColumnTarget = Field | 'habit' | 'ignore';
export const COLUMN_TARGETS = [
  ...Object.keys(USUAL_HEADERS),
  'done',
  'missed',
  'habit',
  'behaviorDescription',
  ...MEASURES,
] as ColumnTarget[];

/** Makes "Occurred at" and "occurred_at" the same header. */
export function headerKey(header: string): string {
  const text = fold(header.slice(0, 200).normalize('NFKC')).trim();
  return text.replace(/[^\p{L}\p{M}\p{N}]/gu, '') || text;
}

/** A remark in brackets, as in "Urge (0-10)", is passed over. "Date (UTC)" would change the meaning. */
export function bareKey(header: string): string {
  return headerKey(header.slice(0, 200).replace(/\((?![^)]*(?:utc|gmt))[^)]*\)\s*$/i, ''));
}

const USUAL = new Map(
  Object.entries(USUAL_HEADERS).flatMap(([target, headers]) =>
    [target, ...headers].map((header) => [headerKey(header), target as ColumnTarget] as const),
  ),
);

const LOOSE = new Map(
  Object.entries(LOOSE_HEADERS).flatMap(([field, headers]) =>
    headers.split(' ').map((header) => [headerKey(header), field as Field] as const),
  ),
);

export function usualTargetOf(header: string): ColumnTarget | undefined {
  return USUAL.get(bareKey(header));
}

export function looseTargetOf(header: string): Field | undefined {
  return isAmountHeader(header) ? 'done' : LOOSE.get(bareKey(header));
}

export function isAmountHeader(header: string): boolean {
  return AMOUNT_HEADERS.has(bareKey(header));
}

/** A word on our side of the option `columns`. */
export function targetNamed(word: string): ColumnTarget | undefined {
  return (
    COLUMN_TARGETS.find((target) => headerKey(target) === headerKey(word)) ?? usualTargetOf(word)
  );
}
