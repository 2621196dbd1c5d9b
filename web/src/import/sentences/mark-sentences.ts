import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const UNCLEAR_MARK = msg({ message: '{word} may mean done or not done.' });
const IS_DONE = msg({ message: '{word} is done' });
const IS_NOT_DONE = msg({ message: '{word} is not done' });

export const MARK_SENTENCES: Sentences = {
  unknownMark: UNCLEAR_MARK,
  wordIsDone: IS_DONE,
  wordIsNotDone: IS_NOT_DONE,
  crossOrCircle: msg({ message: 'The table has both “x” and {word}, and either may mean done.' }),
  onlyCrosses: UNCLEAR_MARK,
  secondMarkInColumn: UNCLEAR_MARK,
  oneSymbolIsDone: msg({ message: '{word} is done, and {other} is not' }),
  symbolIsDone: IS_DONE,
  symbolIsNotDone: IS_NOT_DONE,
  symbolIsDoneToo: msg({ message: '{word} is done too' }),
  bothMarksReadAsDone: msg({ message: 'Both {other} and {word} were read as done.' }),
  moodScale: msg({ message: '{worst, number} is the worst, and {best, number} the best' }),
  moodScaleNeeded: msg({ message: '{header} holds numbers, and scales run both ways.' }),
  markReadAsDone: msg({ message: '{word} was read as done.' }),
  notYesOrNo: msg({ message: '{cell} is neither yes nor no.' }),
  greenReadAsDone: msg({
    message:
      'Green was read as done. For a habit that you avoid, Way of Life makes the days without it green.',
  }),
};
