import { defineMessages } from '../common/text/messages.js';

export const TRIGGER_MESSAGES = defineMessages({
  planForPlaceholder: () => 'is a placeholder for no known cue, and cannot have a plan',
});
