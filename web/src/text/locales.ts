import { i18n } from '@lingui/core';

export function browserLocales(): string[] {
  try {
    return Intl.getCanonicalLocales(navigator.languages);
  } catch {
    // Some systems report a tag such as "en-US@posix", which every Intl constructor refuses.
    return [];
  }
}

let locales = browserLocales();
const formats = new Map<string, unknown>();

// Until a catalogue is loaded. In tests and in development, a message then shows its own English.
i18n.loadAndActivate({ locale: 'en', messages: {} });

/** Those by which dates and numbers are written. */
export function setFormatLocales(tags: string[]): void {
  locales = tags;
  formats.clear();
}

/** Making a format takes far longer than using one, so each is kept until the language changes. */
export function formatOf<Format, Options>(
  Kind: new (locales: string[], options: Options) => Format,
  options: NoInfer<Options>,
): Format {
  const key = Kind.name + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Kind(locales, options));
  return formats.get(key) as Format;
}
