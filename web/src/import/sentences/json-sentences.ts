import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const UNEXPECTED_VALUE = msg({
  message: 'This is not what such a file should have here. Export the file again.',
});
const FIELD_IGNORED = msg({ message: 'The field {name} was ignored.' });

export const JSON_SENTENCES: Sentences = {
  fileValueNotAnObject: UNEXPECTED_VALUE,
  fileValueNotAnArray: UNEXPECTED_VALUE,
  notOneOf: msg({ message: 'This can only be one of {values}.' }),
  notBoolean: msg({ message: 'This must be “true” or “false”.' }),
  notString: msg({ message: 'This must be text.' }),
  notNullable: msg({ message: 'This must have a value.' }),
  notUuid: UNEXPECTED_VALUE,
  notTimeOfDay: UNEXPECTED_VALUE,
  givenTogetherWith: UNEXPECTED_VALUE,
  onlyForGoalWithPeriod: UNEXPECTED_VALUE,
  reminderWithTwoSubjects: UNEXPECTED_VALUE,
  unknownFieldOfFile: FIELD_IGNORED,
  unknownFieldOfPart: FIELD_IGNORED,
  unknownFieldOfPlan: FIELD_IGNORED,
  unknownFieldOfEarlierGoal: FIELD_IGNORED,
  earlierGoalsOutOfOrder: UNEXPECTED_VALUE,
  unknownFileVersion: msg({
    message:
      'This server cannot read that version. A file from a newer release needs a newer server.',
  }),
  idUsedTwiceInFile: UNEXPECTED_VALUE,
  parentNotInFile: msg({ message: 'It refers to something that the file does not have.' }),
  fileHasTooManyReminders: msg({
    message:
      '{max, plural, one {A file may hold at most # reminder.} other {A file may hold at most # reminders.}}',
  }),
  timestampOutOfRange: UNEXPECTED_VALUE,
  unknownJson: msg({
    message:
      'This JSON is not from this app, Daylio, HabitKit or Beaver Habits. From another app, import a CSV export.',
  }),
  fileJsonOverLimit: msg({ message: 'The JSON is nested too deeply, or has a value over 1 MiB.' }),
  fileJsonInvalid: msg({ message: 'This is not valid JSON.' }),
  fileJsonCutShort: msg({ message: 'The file is cut short.' }),
};
