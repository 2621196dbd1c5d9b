import type { Mood } from '../api/types';
import { formatNumber } from '../text/numbers';

export const MOODS: Mood[] = ['struggling', 'bad', 'okay', 'good', 'great'];

/** The mood nearest to a mean from -2 to 2. */
export function moodNear(mean: number | null): Mood | null {
  if (mean === null) return null;
  return MOODS[2 + Math.sign(mean) * Math.round(Math.abs(mean))] ?? null;
}

/** From 1 to 5, which people read more easily than -2 to 2. */
export function formatMeanMood(mean: number): string {
  return formatNumber(3 + mean);
}

/** To follow "you felt". */
export function moodWord(mood: Mood): string {
  return mood === 'struggling' ? 'very low' : mood;
}
