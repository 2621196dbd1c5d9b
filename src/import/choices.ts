// The choices for an option that holds pairs. Each keeps the pairs that were given already.
import type { Choice } from '../http/errors/errors.js';
import type { ImportOptions } from './import-options.js';
import { type ColumnTarget, headerKey } from './tables/headers.js';
import type { Mark } from './tables/marks.js';

export function columnChoice(
  options: ImportOptions,
  header: string,
  target: ColumnTarget,
  label: string,
): Choice {
  return columnsChoice(options, [[header, target]], label);
}

export function columnsChoice(
  options: ImportOptions,
  pairs: [string, ColumnTarget][],
  label: string,
): Choice {
  const keys = pairs.map(([header]) => headerKey(header));
  const given = [...options.columns].filter(([key]) => !keys.includes(key));
  const added = pairs.map(([header, target]): [string, string] => [header.slice(0, 200), target]);
  return pairsChoice('columns', [...given, ...added], label);
}

export function marksChoice(
  options: ImportOptions,
  marks: [string, Mark][],
  label: string,
): Choice {
  return pairsChoice('marks', [...options.marks, ...marks], label);
}

export function pairsChoice(option: string, pairs: [string, string][], label: string): Choice {
  const isPlain = pairs.every(([theirs]) => /^[^,{]+$/.test(theirs));
  const value = isPlain
    ? pairs.map((pair) => pair.join(':')).join(',')
    : JSON.stringify(Object.fromEntries(pairs));
  return { option, value, label };
}
