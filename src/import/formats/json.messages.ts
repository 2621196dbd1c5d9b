import { defineImportMessages, quoted } from '../wording.js';

function ignoredField(name: string, owner: string): string {
  return `The field ${quoted(name)} of ${owner} was ignored`;
}

export const JSON_MESSAGES = defineImportMessages({
  fileValueNotAnObject: () => 'must be an object',
  fileValueNotAnArray: () => 'must be an array',
  unknownFieldOfFile: ({ name }: { name: string }) => ignoredField(name, 'the file'),
  unknownFieldOfPart: ({ name, part }: { name: string; part: string }) => ignoredField(name, part),
  unknownFieldOfPlan: ({ name }: { name: string }) => ignoredField(name, 'a plan'),
  unknownFieldOfEarlierGoal: ({ name }: { name: string }) => ignoredField(name, 'an earlier goal'),
  earlierGoalsOutOfOrder: () => 'must be later than the one before it',
  unknownFileVersion: ({ latest }: { latest: number }) =>
    `must be the number 1 or ${latest}. A file from a newer release needs a newer server`,
  idUsedTwiceInFile: () => 'is used twice',
  parentNotInFile: ({ kind }: { kind: string }) => `is not among the file's ${kind}s`,
  fileHasTooManyReminders: ({ max }: { max: number }) => `must be at most ${max}`,
  timestampOutOfRange: () => 'must have a four-digit year in UTC',
  unknownJson: ({ format }: { format: string }) =>
    `must be "${format}": this JSON is not from GET /export, Daylio, HabitKit or Beaver Habits. From another app, send a CSV export`,
});
