import { counted } from '../../common/text/counted.js';
import { defineMessages } from '../../common/text/messages.js';

export const ERROR_MESSAGES = defineMessages({
  noSuchRecord: () => 'No such record',
  noSuchTrigger: () => 'No such trigger',
  noSuchBehavior: () => 'No such behavior',
  noSuchEntry: () => 'No such entry',
  noSuchReminder: () => 'No such reminder',
  noSuchChannel: () => 'No such channel',
  noSuchImport: () => 'No such import',
  noSuchLogin: () => 'No such login',
  noSuchToken: () => 'No such token',
  noSuchTrashItem: () => 'No such record in the trash',
  nameTaken: () => 'That name is already taken',
  usernameTaken: () => 'That username is already taken',
  alreadyTaken: () => 'is already taken',
  stillHasEntries: ({ count }: { count: number }) =>
    `It has ${counted(count, 'entry', 'entries')} of yours. To delete those too, add ?cascade=true`,
  databaseBusy: () => 'The database is busy. Nothing was stored; try again.',
  databaseUnreachable: () => 'The database is unreachable. Try again shortly.',
  databaseReadOnly: () =>
    'The database takes no writes just now. Nothing was stored; try again shortly.',
  diskFull: () => "The server's disk is full. Nothing was stored; tell whoever runs the server.",
  serverFault: () => 'Something went wrong. The log has it under this X-Request-Id.',
});
