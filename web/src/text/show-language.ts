import { i18n } from '@lingui/core';
import { loadCatalogues } from './catalogues';
import { formatLocalesFor, isSameLanguage, languageFor } from './languages';
import { browserLocales, formatOf, setFormatLocales } from './locales';

let lastAskedFor: string | null = null;

/** Null follows the browser. The present language stays until the new one has loaded. */
export async function showLanguage(chosen: string | null): Promise<void> {
  lastAskedFor = chosen;
  const { tag, direction } = languageFor(chosen, browserLocales());
  await loadCatalogues(tag);
  if (lastAskedFor !== chosen) return showLanguage(lastAskedFor);

  setFormatLocales(formatLocalesFor(chosen, browserLocales()));
  document.documentElement.lang = tag;
  document.documentElement.dir = direction;
  i18n.activate(tag, [localeOfCounts(tag)]);
}

/** In English, these group digits by commas, points, spaces and apostrophes, and in lakhs. */
const REGIONS_BY_THEIR_NUMBERS = ['US', 'DE', 'SE', 'CH', 'IN'];

/**
 * Lingui takes both a plural's form and the look of its number from this one. So it is of the
 * catalogue's language, in a region that writes numbers as the rest of the page does.
 */
function localeOfCounts(tag: string): string {
  const { locale, numberingSystem } = formatOf(Intl.NumberFormat, {}).resolvedOptions();
  if (isSameLanguage(locale, tag)) return new Intl.Locale(locale, { numberingSystem }).toString();
  const exampleIn = (one: string): string => (1234567).toLocaleString(one).replace(/\s/g, ' ');
  const candidates = REGIONS_BY_THEIR_NUMBERS.map((region) =>
    new Intl.Locale(tag, { region, numberingSystem }).toString(),
  );
  const inThatScript = new Intl.Locale(tag, { numberingSystem }).toString();
  return candidates.find((one) => exampleIn(one) === exampleIn(locale)) ?? inThatScript;
}
