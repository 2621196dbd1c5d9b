// What the importer's messages have in common.
import { defineMessages, type Message, type Param } from '../common/text/messages.js';

const MAX_LISTED = 20;
const USUAL_LENGTH = 255;
/** By the name of the param. A setting is a value for an option, and of use only if it is whole. */
const LENGTHS: Partial<Record<string, number>> = {
  cell: 60,
  text: 60,
  column: 60,
  header: 60,
  note: 1000,
  setting: 4000,
  settings: 4000,
};

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}

/** A value from a file, short enough for a message. */
export function quoted(text: string, length: number = 60): string {
  return `"${shortened(text, length)}"`;
}

/** The first of some values from a file, for a message. */
export function listed(texts: string[]): string {
  const first = texts.slice(0, MAX_LISTED).map((text) => quoted(text));
  return texts.length > MAX_LISTED
    ? `${first.join(', ')} and ${texts.length - MAX_LISTED} more`
    : first.join(', ');
}

/** A cell may hold a megabyte, and a table thousands of headers. */
export function shortParams(params: Message['params']): Message['params'] {
  const short: Record<string, Param> = {};
  for (const [name, value] of Object.entries(params)) {
    const cut = (text: string): string => shortened(text, LENGTHS[name] ?? USUAL_LENGTH);
    if (Array.isArray(value)) short[name] = value.slice(0, MAX_LISTED).map(cut);
    else if (value !== undefined) short[name] = typeof value === 'string' ? cut(value) : value;
  }
  return short;
}

/** For wordings that are given a file's texts whole. Their messages keep only short params. */
export const defineImportMessages: typeof defineMessages = (wordings) => {
  const makers = Object.entries(defineMessages(wordings)).map(([code, make]) => [
    code,
    (params?: Message['params']): Message => {
      const whole = (make as (given: typeof params) => Message)(params);
      return { ...whole, params: shortParams(whole.params) };
    },
  ]);
  return Object.fromEntries(makers) as ReturnType<typeof defineMessages<typeof wordings>>;
};

/** The same code and params, with more in its English text. */
export function followedBy(first: Message, more: string): Message {
  return { ...first, message: first.message + more };
}
