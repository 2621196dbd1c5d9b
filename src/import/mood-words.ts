import { type Mood, MOODS } from '../database/entities/entry.entity.js';

export const KNOWN_MOODS = new Map<string, Mood>([
  ...MOODS.map((mood) => [mood, mood] as const),
  ['ok', 'okay'],
  // Daylio's own.
  ['rad', 'great'],
  ['meh', 'okay'],
  ['awful', 'struggling'],
]);
