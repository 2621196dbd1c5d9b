import { defineMessages } from '../common/text/messages.js';

export const EXPORT_MESSAGES = defineMessages({
  tooManyExports: () => 'Other exports are running. Try again shortly.',
});
