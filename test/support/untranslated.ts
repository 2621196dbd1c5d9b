import type { Page } from 'playwright-core';

/** All that the app says in words of its own, seen or read aloud. */
const APP_TEXTS = `(() => {
  const texts = [document.querySelector('title').translate ? document.title : ''];
  for (const element of document.querySelectorAll('body *:not(script, noscript, textarea, code, .cells button)')) {
    if (!element.closest('[translate]')?.matches('[translate=no]')) {
      for (const node of element.childNodes) if (node instanceof Text) texts.push(node.data);
    }
    for (const name of ['aria-label', 'aria-valuetext', 'title', 'placeholder', 'alt'])
      texts.push(element.getAttribute(name) ?? '');
  }
  return texts;
})()`;

/** A user's words inside a message. */
const ISOLATED = /\u2068[^\u2069]*\u2069/g;
const LATIN_WORD = /(?<![\p{L}\p{M}])[a-z]{2,}(?![\p{L}\p{M}])/giu;

/** The texts that have a word in plain Latin letters, other than those that are expected. */
export async function untranslatedIn(page: Page, expected: Set<string>, names: RegExp) {
  const texts = await page.evaluate<string[]>(APP_TEXTS);
  return [...new Set(texts)].filter((text) =>
    text
      .replace(ISOLATED, '')
      .replace(names, '')
      .match(LATIN_WORD)
      ?.some((word) => !expected.has(word)),
  );
}
