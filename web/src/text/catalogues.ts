import { i18n, type Messages } from '@lingui/core';

type Part = 'start' | 'screens';

// Vite makes a file of each, which is fetched only when its function is called.
const CATALOGUES = import.meta.glob<Messages>('../../../locales/*/{start,screens}.po', {
  import: 'messages',
});

const partsInUse = new Set<Part>(['start']);

/** Loads the words of every screen that has been opened. What has no translation is in English. */
export async function loadCatalogues(language: string): Promise<void> {
  for (const part of partsInUse) {
    const load = CATALOGUES[`../../../locales/${language}/${part}.po`];
    if (load) i18n.load(language, await load());
  }
}

/** For a screen that loads when it is first opened. */
export async function withItsWords<Module>(screen: Promise<Module>): Promise<Module> {
  partsInUse.add('screens');
  const [module] = await Promise.all([screen, loadCatalogues(i18n.locale)]);
  return module;
}
