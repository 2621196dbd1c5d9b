import { counted } from '../common/text/counted.js';
import { nameOfPlace, type Place } from './place.js';
import { defineImportMessages, quoted } from './wording.js';

export const IMPORT_MESSAGES = defineImportMessages({
  tooManyNamesakes: ({ max }: { max: number }) => `is the name of more than ${max} habits`,
  habitRenamed: ({ name, newName }: { name: string; newName: string }) =>
    `Two habits are named ${quoted(name)}, so one is ${quoted(newName, 200)} here`,
  dayOffLeftOut: (place: Place) => `The day off at ${nameOfPlace(place)} was left out`,
  noteLeftOut: ({ name, date, note }: { name: string; date: string; note: string }) =>
    `${quoted(name)} was not done on ${date}, so its note was left out: ${quoted(note, 1000)}`,
  moreWarnings: ({ count }: { count: number }) => `And ${counted(count, 'more warning')}`,
  optionGivenTwice: () => 'must be given only once',
  unknownEncoding: () => 'must name a text encoding, such as windows-1252 or shift_jis',
  malformedRange: () => 'must be a cell such as B6, or the first and the last, such as B6:AG20',
  malformedPairs: () => 'must be pairs like name:value,name:value, or a JSON object of strings',
  unknownMeaning: ({
    word,
    meaning,
    meanings,
  }: {
    word: string;
    meaning: string;
    meanings: string[];
  }) => `maps "${word}" to "${meaning}", which is not one of ${meanings.join(', ')}`,
  moodKeptAsText: ({ word }: { word: string }) =>
    `The mood ${quoted(word)} is not mapped, and was kept as text in the result. The option moods maps it, in a second import too`,
  entryWithoutTrigger: ({ name }: { name: string }) =>
    `An entry has no trigger, and went under the placeholder "${name}". The option trigger names another`,
  uploadMalformed: () => 'The upload is cut short or malformed',
  uploadEmpty: () =>
    'Send the file as the body, or as the form field "file"; it was missing or empty',
  notTheOneFile: () => 'must be the one file of the form, under that name',
  notSentAsFile: () => 'must be sent as a file, with a file name',
  tooManyFormFields: () => 'has too many form fields',
});
