// What a translation must have in common with its English message.
import { createCompiledCatalog } from '@lingui/cli/api';

/** As Lingui compiles a message: texts, and placeholders with their format and its forms. */
export type Token =
  string | [name: string, format?: string, forms?: Record<string, Token[]> | string];

export const TAG = /<\/?\d+\/?>/g;

/** Counts that are common in a journal. Spanish has a further form for millions, which nobody needs. */
const COUNTS = Array.from({ length: 200 }, (_, index) => index + 1);

export function tokensOf(message: string): Token[] {
  const { source, errors } = createCompiledCatalog('en', { message }, { namespace: 'json' });
  if (errors[0]) throw errors[0].error;
  return (JSON.parse(source) as { messages: { message: Token[] } }).messages.message;
}

/** Those of a plural. Any other token has none. */
export function formsOf(token: Token): Token[][] {
  if (typeof token === 'string' || typeof token[2] !== 'object') return [];
  return Object.values(token[2]).filter((form) => Array.isArray(form));
}

function allTokensOf(tokens: Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...formsOf(token).flatMap(allTokensOf)]);
}

/** Such as ["<0>", "</0>", "{name}"]. */
export function placeholdersOf(message: string): string[] {
  const all = allTokensOf(tokensOf(message)).flatMap((token) =>
    typeof token === 'string' ? (token.match(TAG) ?? []) : `{${token[0]}}`,
  );
  return [...new Set(all)].sort();
}

function missingPluralForms(message: string, language: string): string[] {
  const rules = new Intl.PluralRules(language);
  const needed = new Set([...COUNTS.map((count) => rules.select(count)), 'other']);
  return allTokensOf(tokensOf(message)).flatMap((token) =>
    typeof token !== 'string' && token[1] === 'plural'
      ? [...needed].filter((form) => !Object.hasOwn(token[2] as object, form))
      : [],
  );
}

export function faultOf(english: string, translation: string, language: string): string | null {
  try {
    const [wanted, found] = [english, translation].map((one) => placeholdersOf(one).join(' '));
    if (found !== wanted) return `has the placeholders "${found}", and not "${wanted}"`;
    const missing = missingPluralForms(translation, language);
    return missing.length > 0 ? `lacks the plural forms ${missing.join(', ')}` : null;
  } catch (error) {
    return `cannot be read: ${(error as Error).message}`;
  }
}
