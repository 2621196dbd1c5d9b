import { defineMessages } from '../common/text/messages.js';

export const STORE_MESSAGES = defineMessages({
  invisibleCharacter: ({ character }: { character: string }) =>
    `must not contain a control or invisible character (${character})`,
  overQuota: ({ megabytes }: { megabytes: number }) =>
    `This would take you past this server's storage quota of ${megabytes} MB, so nothing was stored. Delete something and empty the trash, or ask whoever runs the server for more room`,
  farOverQuota: () =>
    "You are too far past this server's storage quota for this. Empty the trash, or delete something for good",
  tooManyReminders: ({ max }: { max: number }) =>
    `This would give you more than ${max} reminders. Delete some first`,
  idInTrash: () => 'The trash has another record with this id. Restore or delete that first',
});
