import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const MALFORMED_UPLOAD = msg({ message: 'The file did not arrive as it should. Choose it again.' });

export const IMPORT_SENTENCES: Sentences = {
  tooManyNamesakes: msg({ message: 'Too many habits have this name.' }),
  habitRenamed: msg({ message: 'Two habits are named {name}, so one is {newName} here.' }),
  dayOffLeftOut: msg({
    message: 'A day off was left out, since its date is too early or too late.',
  }),
  noteLeftOut: msg({ message: '{name} was not done on {date}, so its note was left out: {note}' }),
  moreWarnings: msg({
    message: '{count, plural, one {And # more warning.} other {And # more warnings.}}',
  }),
  optionGivenTwice: MALFORMED_UPLOAD,
  unknownEncoding: msg({ message: 'That is not a known encoding of text.' }),
  malformedRange: msg({
    message: 'Write a cell such as B6, or the first and the last, such as B6:AG20.',
  }),
  malformedPairs: msg({
    message: 'Write each word with its meaning after a colon, and put commas between the pairs.',
  }),
  unknownMeaning: msg({
    message: '{word} cannot mean {meaning}. These are the meanings: {meanings}.',
  }),
  moodKeptAsText: msg({
    message: 'The mood {word} is not known, and was kept as text in the result.',
  }),
  entryWithoutTrigger: msg({
    message: 'An entry has no trigger, and went under the placeholder {name}.',
  }),
  uploadMalformed: MALFORMED_UPLOAD,
  uploadEmpty: msg({ message: 'The file is empty.' }),
  notTheOneFile: MALFORMED_UPLOAD,
  notSentAsFile: MALFORMED_UPLOAD,
  tooManyFormFields: MALFORMED_UPLOAD,
};
