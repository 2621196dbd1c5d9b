import { defineMessages } from '../common/text/messages.js';

export const ENTRY_MESSAGES = defineMessages({
  notParentList: () => 'must be trigger, behavior or trigger,behavior',
  notEntryList: ({ max }: { max: number }) => `must be an array of at most ${max} entries`,
  entryWasDeleted: () => 'The entry with that id was deleted',
  idempotencyKeyReused: () => 'was already used with another body',
});
