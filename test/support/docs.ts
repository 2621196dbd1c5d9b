import { readdirSync, readFileSync } from 'node:fs';

const CODE_BLOCK = /^ *```(\w*)\n(.*?)^ *```$/gms;

/** Every page that a reader of the project may open. */
export function allPages() {
  const manual = readdirSync('docs', { recursive: true, encoding: 'utf8' });
  const files = [...readdirSync('.'), ...manual.map((name) => `docs/${name}`)];
  return files.filter((name) => name.endsWith('.md')).sort();
}

/** A page's blocks of code, or those of one language. */
export function examplesIn(page: string, language?: string) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(CODE_BLOCK)];
  return blocks.filter(([, its]) => !language || its === language).map(([, , code]) => code!);
}

/** The one block of code in a page that has these words, so that a test runs what a reader copies. */
export function exampleIn(page: string, words: string) {
  const found = examplesIn(page).filter((code) => code.includes(words));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} examples with "${words}"`);
  return found[0]!;
}

export function proseOf(page: string) {
  return readFileSync(page, 'utf8').replace(CODE_BLOCK, '');
}
