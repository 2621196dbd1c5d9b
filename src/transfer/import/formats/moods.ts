import type { Mood } from '../../../database/entities/entry.entity.js';
import { fold } from '../../../text/fold.js';
import type { Draft } from '../draft.js';
import { quoted } from '../findings.js';
import { KNOWN_MOODS } from './mood-words.js';

/** A mood that is not understood is kept, as text, after whatever the result already says. */
export function readMood(
  written: string,
  result: string | null,
  { options, findings }: Draft,
): { mood: Mood | null; result: string | null } {
  const word = written.trim();
  const mood = options.moods.get(fold(word)) ?? KNOWN_MOODS.get(fold(word)) ?? null;
  if (mood || word === '') return { mood, result };
  findings.warn(
    `The mood ${quoted(word)} is not mapped, and was kept as text in the result. The option moods maps it`,
  );
  return { mood, result: result ? `${result}\n${word}` : word };
}
