import { defineImportMessages, quoted } from '../wording.js';

function setOneOf(settings: string[]): string {
  return `Set ${settings.map((value) => `marks=${value}`).join(' or ')}`;
}

export const MARK_MESSAGES = defineImportMessages({
  unknownMark: ({ cell, word }: { cell: string; word: string }) =>
    `may mean done or not done: ${quoted(cell)}. Set marks=${word}:yes or marks=${word}:no`,
  wordIsDone: ({ word }: { word: string }) => `${quoted(word)} is done`,
  wordIsNotDone: ({ word }: { word: string }) => `${quoted(word)} is not done`,
  crossOrCircle: ({ word, settings }: { word: string; settings: string[] }) =>
    `is above both "x" and "${word}", and either may mean done. ${setOneOf(settings)}`,
  onlyCrosses: ({ word, settings }: { word: string; settings: string[] }) =>
    `is above no other mark than "${word}", which may mean done or not done. ${setOneOf(settings)}`,
  secondMarkInColumn: ({
    word,
    other,
    settings,
  }: {
    word: string;
    other: string;
    settings: string[];
  }) =>
    `is above a column of "${other}" and "${word}", which may mean done or not done. ${setOneOf(settings)}`,
  oneSymbolIsDone: ({ word, other }: { word: string; other: string }) =>
    `${word} is done, and ${other} is not`,
  symbolIsDone: ({ word }: { word: string }) => `${word} is done`,
  symbolIsNotDone: ({ word }: { word: string }) => `${word} is not done`,
  symbolIsDoneToo: ({ word }: { word: string }) => `${word} is done too`,
  bothMarksReadAsDone: ({ word, other }: { word: string; other: string }) =>
    `Both "${other}" and "${word}" were read as done. If ${word} is not, set marks=${word}:no`,
  moodScale: ({ worst, best }: { worst: number; best: number }) =>
    `${worst} is the worst, and ${best} the best`,
  moodScaleNeeded: ({ header, setting }: { header: string; setting: string }) =>
    `is needed, since ${quoted(header)} holds numbers, and scales run both ways. For example: moods=${setting}`,
  markReadAsDone: ({ word }: { word: string }) =>
    `${quoted(word)} was read as done. If it is not, set the option marks`,
  notYesOrNo: ({ cell }: { cell: string }) =>
    `must be yes or no, true or false, 1 or 0, or x: ${quoted(cell)}`,
  greenReadAsDone: () =>
    'Green was read as done. For a habit that you avoid, Way of Life makes the days without it green',
});
