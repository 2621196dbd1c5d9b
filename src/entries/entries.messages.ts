import { defineMessages } from '../common/text/messages.js';

export const ENTRY_MESSAGES = defineMessages({
  notParentList: () => 'must be trigger, behavior or trigger,behavior',
});
