import type { Mood } from '../database/entities/entry.entity.js';
import { fold } from '../common/text/fold.js';
import type { Draft } from './draft.js';
import { IMPORT_MESSAGES } from './import.messages.js';
import { KNOWN_MOODS } from './mood-words.js';

/** The `moodWord` of a mood that its file gives by level, and that a CSV may have had in any language. */
export const UNKNOWN_MOOD_WORD = '';

export interface MoodReading {
  mood: Mood | null;
  result: string | null;
  /** As the file has it. */
  moodWord?: string;
}

/** A mood that is not understood is kept, as text, after whatever the result already says. */
export function readMood(
  written: string,
  result: string | null,
  { options, findings }: Draft,
  appWords?: Map<string, Mood>,
): MoodReading {
  const moodWord = written.trim();
  if (moodWord === '') return { mood: null, result };
  const key = fold(moodWord);
  const mood = options.moods.get(key) ?? KNOWN_MOODS.get(key) ?? appWords?.get(key);
  if (mood) return { mood, result, moodWord };
  findings.doubt('moods', moodWord, IMPORT_MESSAGES.moodKeptAsText({ word: moodWord }));
  return { mood: null, result: withMoodWord(result, moodWord), moodWord };
}

export function withMoodWord(result: string | null, moodWord: string): string {
  return result ? `${result}\n${moodWord}` : moodWord;
}

export function withoutMoodWord(result: string | null, moodWord: string): string | null {
  return result?.slice(0, Math.max(0, result.length - moodWord.length - 1)) || null;
}
