import languages from '../../../locales/languages.json' with { type: 'json' };

export type Language = (typeof languages)[number];

export const LANGUAGES: Language[] = languages;

const ENGLISH = LANGUAGES[0] as Language;

/** Such as "zh-Hans" for zh-CN. Those who read the same script of a language share a translation. */
function writtenLanguageOf(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script}`;
}

export function isSameLanguage(a: string, b: string): boolean {
  return writtenLanguageOf(a) === writtenLanguageOf(b);
}

export function translationOf(tag: string): Language | undefined {
  return LANGUAGES.find((language) => isSameLanguage(language.tag, tag));
}

/** The one that was chosen, or else the first of the browser's that the app has, or else English. */
export function languageFor(chosen: string | null, ofBrowser: string[]): Language {
  const wishes = chosen === null ? ofBrowser : [chosen, ...ofBrowser];
  return wishes.map(translationOf).find(Boolean) ?? ENGLISH;
}

/**
 * Dates and numbers are written in the language of the sentences around them, as the browser's
 * region writes it. Someone who gets English only for want of their own language keeps their own.
 */
export function formatLocalesFor(chosen: string | null, ofBrowser: string[]): string[] {
  const { tag } = languageFor(chosen, ofBrowser);
  const wasChosen = chosen !== null && isSameLanguage(chosen, tag);
  if (tag === ENGLISH.tag && !wasChosen) return ofBrowser;
  return [...ofBrowser.filter((locale) => isSameLanguage(locale, tag)), tag];
}
