import { i18n } from '@lingui/core';
import { loadCatalogues } from './catalogues';
import { formatLocalesFor, languageFor } from './languages';
import { browserLocales, formatOf, setFormatLocales } from './locales';

let lastAskedFor: string | null = null;

/** Null follows the browser. The present language stays until the new one has loaded. */
export async function showLanguage(chosen: string | null): Promise<void> {
  lastAskedFor = chosen;
  const { tag, direction } = languageFor(chosen, browserLocales());
  await loadCatalogues(tag);
  if (lastAskedFor !== chosen) return;

  setFormatLocales(formatLocalesFor(chosen, browserLocales()));
  document.documentElement.lang = tag;
  document.documentElement.dir = direction;
  i18n.activate(tag, [localeOfCounts(tag)]);
}

/** Lingui takes both a plural's form and how to write its number from this one, such as en-NL. */
function localeOfCounts(tag: string): string {
  const { locale, numberingSystem } = formatOf(Intl.NumberFormat, {}).resolvedOptions();
  const { region } = new Intl.Locale(locale).maximize();
  return new Intl.Locale(tag, { region, numberingSystem }).toString();
}
