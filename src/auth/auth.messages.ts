import { defineMessages } from '../common/text/messages.js';

export const AUTH_MESSAGES = defineMessages({
  commonPassword: () => 'is among the most common passwords',
  passwordIsUsername: () => 'must not be the same as the username',
});
