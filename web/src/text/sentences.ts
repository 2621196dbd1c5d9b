import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';

/**
 * A user's text for a message from `t`. The marks around it let it keep its own direction, and
 * `TextWithQuotes` finds it by them.
 */
export function isolated(text: string): string {
  // Lingui would turn a \x41 in the finished message into "A". An invisible joiner keeps it as it is.
  return `\u2068${text.replace(/\\(?=[ux][\da-f]{2})/gi, '\\\u2060')}\u2069`;
}

/** A user's text in the quotation marks of the language. */
export function quoted(text: string): string {
  const name = isolated(text);
  return t({ message: `“${name}”`, comment: 'The quotation marks of your language.' });
}

/** Such as "a, b and c". */
export function listOf(items: string[]): string {
  return new Intl.ListFormat(i18n.locale === 'en' ? 'en-GB' : i18n.locale).format(items);
}

/** Puts whole sentences one after another. Chinese leaves no space after its own full stop. */
export function paragraphOf(sentences: (string | false | null | undefined)[]): string {
  return sentences
    .filter(Boolean)
    .join(' ')
    .replace(/(?<=[。！？]) /g, '');
}

/** What stands between short facts on one line. */
export function separator(): string {
  const mark = t({
    message: '·',
    comment: 'Between short facts. Choose another mark if this one looks like a digit of yours.',
  });
  return ` ${mark} `;
}

/** Such as "34 times · felt bad". */
export function lineOf(facts: (string | number | false | null | undefined)[]): string {
  return facts.filter(Boolean).join(separator());
}
