import { cleanName, fold } from '../common/text/fold.js';
import type { Message } from '../common/text/messages.js';
import { STORE_MESSAGES } from './store.messages.js';

/** Control characters, characters of no width, and those that look like a plain space. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]|(?![ \u3000])\p{Z}/u;

/** Where such a character does change what is shown: in emoji, and in Persian and Indic words. */
const VISIBLE_JOINERS = [
  /(?<=\p{Extended_Pictographic}[\uFE0F\p{Emoji_Modifier}]?)\u200D(?=\p{Extended_Pictographic})/gu,
  /(?<=\p{Extended_Pictographic})\uFE0F/gu,
  /(?<=\p{Script=Arabic})\u200C(?=\p{Script=Arabic})/gu,
  /(?<=[\u0900-\u0DFF])(?<=\p{Mn})[\u200C\u200D]/gu,
];

export function usernameKeyOf(username: string): string {
  return fold(cleanName(username));
}

/** Only for a name that is being taken: an account that already has such a name keeps it. */
export function problemWithNewUsername(username: string): Message | undefined {
  const shown = VISIBLE_JOINERS.reduce((name, joiner) => name.replace(joiner, ''), username);
  const codePoint = INVISIBLE.exec(shown)?.[0].codePointAt(0);
  if (codePoint === undefined) return undefined;
  const character = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  return STORE_MESSAGES.invisibleCharacter({ character });
}
