import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg } from '@lingui/core/macro';
import type { Mood } from '../api/types';
import { formatNumber } from '../text/numbers';

export const MOODS: Mood[] = ['struggling', 'bad', 'okay', 'good', 'great'];

const WORDS: Record<Mood, { name: MessageDescriptor; felt: MessageDescriptor }> = {
  struggling: {
    name: msg({ message: `Struggling`, comment: 'Mood 1 of 5. Keep it short.' }),
    felt: msg`Felt very low.`,
  },
  bad: {
    name: msg({ message: `Bad`, comment: 'Mood 2 of 5. Keep it short.' }),
    felt: msg`Felt bad.`,
  },
  okay: {
    name: msg({ message: `Okay`, comment: 'Mood 3 of 5. Keep it short.' }),
    felt: msg`Felt okay.`,
  },
  good: {
    name: msg({ message: `Good`, comment: 'Mood 4 of 5. Keep it short.' }),
    felt: msg`Felt good.`,
  },
  great: {
    name: msg({ message: `Great`, comment: 'Mood 5 of 5. Keep it short.' }),
    felt: msg`Felt great.`,
  },
};

/** To stand alone, as on a button. */
export function moodName(mood: Mood): string {
  return i18n._(WORDS[mood].name);
}

/** Such as "Felt good." */
export function describeMood(mood: Mood): string {
  return i18n._(WORDS[mood].felt);
}

/** The mood nearest to a mean from -2 to 2. */
export function moodNear(mean: number | null): Mood | null {
  if (mean === null) return null;
  return MOODS[2 + Math.sign(mean) * Math.round(Math.abs(mean))] ?? null;
}

/** From 1 to 5, which people read more easily than -2 to 2. */
export function formatMeanMood(mean: number): string {
  return formatNumber(3 + mean);
}
