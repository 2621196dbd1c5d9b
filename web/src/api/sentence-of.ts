import { i18n, type MessageDescriptor } from '@lingui/core';
import { listOf, quoted } from '../text/sentences';
import { formatDay } from '../time/format';

/** The app's own sentence for each code of the server. Its placeholders are the code's params. */
export type Sentences = Partial<Record<string, MessageDescriptor>>;

type Param = string | number | string[];

export interface Coded {
  code: string;
  params: Record<string, Param>;
}

/** Undefined for a code that has none, such as one from a later release. */
export function sentenceOf({ code, params }: Coded, sentences: Sentences): string | undefined {
  const sentence = sentences[code];
  const values = Object.entries(params).map(([name, value]) => [name, shown(name, value)] as const);
  return sentence && i18n._(sentence.id, Object.fromEntries(values), sentence);
}

function shown(name: string, value: Param): string | number {
  if (typeof value === 'number') return value;
  if (Array.isArray(value)) return listOf(value.map(quoted));
  return /Day$/.test(name) ? formatDay(value) : quoted(value);
}
