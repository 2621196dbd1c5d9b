/** The stored form of a name. */
export function cleanName(name: string): string {
  return name.trim().normalize('NFC');
}

/**
 * Removes letter case and nothing else. Comparisons run on this, stored beside the text,
 * because SQLite folds only ASCII and MySQL's collations fold accents and emoji too.
 */
export function fold(text: string): string {
  if (/^\p{ASCII}*$/u.test(text)) return text.toLowerCase();
  return (
    text
      .normalize('NFD')
      .toLowerCase()
      // Upper-casing and back turns ß into ss. Turkish ı is skipped, or it would become i.
      .replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase())
      .replaceAll('ς', 'σ')
      // Lower-casing Turkish İ gives i and a combining dot. Drop the dot, so that İ matches i.
      .replace(/i\u0307+/g, 'i')
      .normalize('NFC')
  );
}

/** What `q` is matched against. Search words hold no white space, so none spans two fields. */
export function searchTextOf(...fields: (string | null)[]): string {
  return fold(fields.filter(Boolean).join('\n'));
}

type Replacement = [curled: string, plain: string];

/** Phones type the curled marks and keyboards the plain one, for the same word. */
const CURLED_MARKS: Replacement[] = [
  ['’', "'"],
  ['‘', "'"],
  ['ʼ', "'"],
  ['”', '"'],
  ['“', '"'],
  ['„', '"'],
];

export interface SearchWord {
  word: string;
  /** To be made in the text before the word is looked for. */
  replacements: Replacement[];
}

export function searchWordsOf(query: string): SearchWord[] {
  const plainQuery = CURLED_MARKS.reduce((text, pair) => text.replaceAll(...pair), fold(query));
  return [...new Set(plainQuery.split(/\s+/).filter(Boolean))].map((word) => ({
    word,
    replacements: CURLED_MARKS.filter(([, plain]) => word.includes(plain)),
  }));
}
