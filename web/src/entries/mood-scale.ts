import type { Mood } from '../api/types';

export const MOODS: Mood[] = ['struggling', 'bad', 'okay', 'good', 'great'];

/** The mood nearest to a mean from -2 to 2. */
export function moodNear(mean: number | null): Mood | null {
  if (mean === null) return null;
  return MOODS[2 + Math.sign(mean) * Math.round(Math.abs(mean))] ?? null;
}

/** To follow "you felt". */
export function moodWord(mood: Mood): string {
  return mood === 'struggling' ? 'very low' : mood;
}
