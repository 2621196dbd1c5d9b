// What a question offers. A choice for an option that holds pairs keeps those that were given already.
import type { Message } from '../common/text/messages.js';
import type { Choice } from '../http/errors/errors.js';
import type { ImportOptions } from './import-options.js';
import { type ColumnTarget, headerKey } from './tables/headers.js';
import type { Mark } from './tables/marks.js';

export function choiceOf(
  option: string,
  value: string,
  { code, params, message }: Message,
): Choice {
  return { option, value, label: message, code, params };
}

export function columnChoice(
  options: ImportOptions,
  header: string,
  target: ColumnTarget,
  label: Message,
): Choice {
  return columnsChoice(options, [[header, target]], label);
}

export function columnsChoice(
  options: ImportOptions,
  pairs: [string, ColumnTarget][],
  label: Message,
): Choice {
  const keys = pairs.map(([header]) => headerKey(header));
  const given = [...options.columns].filter(([key]) => !keys.includes(key));
  const added = pairs.map(([header, target]): [string, string] => [header.slice(0, 200), target]);
  return pairsChoice('columns', [...given, ...added], label);
}

export function marksChoice(
  options: ImportOptions,
  marks: [string, Mark][],
  label: Message,
): Choice {
  return pairsChoice('marks', [...options.marks, ...marks], label);
}

export function pairsChoice(option: string, pairs: [string, string][], label: Message): Choice {
  const isPlain = pairs.every(([theirs]) => /^[^,{]+$/.test(theirs));
  const value = isPlain
    ? pairs.map((pair) => pair.join(':')).join(',')
    : JSON.stringify(Object.fromEntries(pairs));
  return choiceOf(option, value, label);
}
