import { fold } from './fold.js';

export const NAME_LENGTH = 100;

/** The name itself or, if that is taken, the first free one of "Name (2)", "Name (3)", … */
export function freeName(name: string, takenKeys: Pick<ReadonlySet<string>, 'has'>): string {
  let candidate = name;
  for (let copy = 2; takenKeys.has(fold(candidate)); copy++) {
    const suffix = ` (${copy})`;
    const stem = Array.from(name).slice(0, NAME_LENGTH - suffix.length);
    candidate = stem.join('') + suffix;
  }
  return candidate;
}
