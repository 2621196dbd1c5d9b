import { actedOn, type Fact, moodScoresOf } from '../facts.js';
import { mean } from '../statistics.js';
import type { TotalsDto } from './review.dto.js';

export function totalsOf(entries: Fact[]): TotalsDto {
  const count = actedOn(entries).length;
  const moods = moodScoresOf(entries);
  return { count, resisted: entries.length - count, rated: moods.length, meanMood: mean(moods) };
}
