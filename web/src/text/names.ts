import { fold, foldForSearch } from './fold';

function foldName(name: string): string {
  return fold(name.trim());
}

export function isSameName(a: string, b: string): boolean {
  return foldName(a) === foldName(b);
}

export function hasEveryWord(text: string, search: string): boolean {
  const folded = foldForSearch(text);
  return foldForSearch(search)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

/** The first of each name. */
export function uniqueByName<Item extends { name: string }>(items: Item[]): Item[] {
  const byName = new Map<string, Item>();
  for (const item of items) {
    const key = foldName(item.name);
    if (!byName.has(key)) byName.set(key, item);
  }
  return [...byName.values()];
}
