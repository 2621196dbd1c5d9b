import { defineMessages } from '../common/text/messages.js';

export const STORE_MESSAGES = defineMessages({
  invisibleCharacter: ({ character }: { character: string }) =>
    `must not contain a control or invisible character (${character})`,
});
