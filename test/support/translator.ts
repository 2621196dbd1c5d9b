import type { Page } from 'playwright-core';

/**
 * Changes a page as translators do, a moment after each change to it. Chrome's joins neighbouring
 * texts and swaps them for <font> elements; others swap them for new texts. The words stay the
 * same, so that a test can find them.
 */
const translator = (swapsFor: 'font' | 'text') => `{
  const read = new Set();
  const made = new WeakSet();
  const font = (child) => {
    const element = document.createElement('font');
    element.appendChild(child);
    return element;
  };
  const translate = () => {
    for (const element of document.querySelectorAll('title, #root *:not(font)')) {
      if (element.translate === false) continue;
      const note = (text) => text && read.add(text);
      for (const name of ['aria-label', 'title', 'placeholder', 'alt']) note(element.getAttribute(name));
      const texts = () => [...element.childNodes].filter((node) => node instanceof Text);
      for (const text of texts()) {
        while (text.nextSibling instanceof Text) {
          text.data += text.nextSibling.data;
          text.nextSibling.remove();
        }
      }
      for (const text of texts().filter((one) => one.data.trim())) {
        note(text.data);
        if (made.has(text) || element.matches('title, textarea')) continue;
        const fresh = new Text(text.data);
        made.add(fresh);
        element.insertBefore(${swapsFor === 'font' ? 'font(font(fresh))' : 'fresh'}, text);
        element.removeChild(text);
      }
    }
    observer.takeRecords();
    sessionStorage.read = JSON.stringify([...read]);
  };
  const observer = new MutationObserver(() => setTimeout(translate));
  observer.observe(document, { subtree: true, childList: true, characterData: true });
}`;

/** From a reload on. Most translators run in a world of their own, which shares only the DOM. */
export async function translate(page: Page, swapsFor: 'font' | 'text', world: 'own' | 'page') {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Page.enable');
  await devtools.send('Page.addScriptToEvaluateOnNewDocument', {
    source: translator(swapsFor),
    worldName: world === 'own' ? 'translator' : undefined,
  });
  await page.reload();
}

/** All that it would have sent to its service, once it has caught up. */
export function readByTranslator(page: Page): Promise<string[]> {
  return page.evaluate(
    'new Promise((resolve) => setTimeout(resolve)).then(() => JSON.parse(sessionStorage.read))',
  );
}
