import { readFileSync } from 'node:fs';

/** The one block of code in a page that has these words, so that a test runs what a reader copies. */
export function exampleIn(page: string, words: string) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```\w*\n(.*?)^```$/gms)];
  const found = blocks.map(([, code]) => code!).filter((code) => code.includes(words));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} examples with "${words}"`);
  return found[0]!;
}
