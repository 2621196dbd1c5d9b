import { type Mood, MOODS } from '../database/entities/entry.entity.js';

export const KNOWN_MOODS = new Map<string, Mood>([
  ...MOODS.map((mood) => [mood, mood] as const),
  ['ok', 'okay'],
  // Daylio's own.
  ['rad', 'great'],
  ['meh', 'okay'],
  ['awful', 'struggling'],
]);

/** The ends of a scale. Elsewhere "very good" need not be the best, and is asked about. */
export const LEVELS = new Map<string, Mood>([
  ['very good', 'great'],
  ['very bad', 'struggling'],
]);

export function isLevelHeader(key: string = ''): boolean {
  return /^(level|mood)(text|label|name)$/.test(key);
}
