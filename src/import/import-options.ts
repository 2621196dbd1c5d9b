import iconv from 'iconv-lite';
import { fold } from '../common/text/fold.js';
import { Zone } from '../common/time/zone.js';
import { type Mood, MOODS } from '../database/entities/entry.entity.js';
import { FieldErrors } from '../http/errors/errors.js';
import { RequestValidationPipe } from '../http/validation/request-validation.pipe.js';
import type { Viewer } from '../http/viewer.js';
import { IMPORT_MESSAGES } from './import.messages.js';
import { KNOWN_MOODS } from './mood-words.js';
import { ImportQuery } from './import.dto.js';
import { type CellRange, parseRange } from './tables/cell-range.js';
import {
  COLUMN_TARGETS,
  type ColumnTarget,
  headerKey,
  MEASURES,
  targetNamed,
} from './tables/headers.js';
import { type Mark, markKey, markNamed, MARKS } from './tables/marks.js';

export interface ImportOptions extends Omit<
  ImportQuery,
  'timeZone' | 'moods' | 'marks' | 'columns' | 'range'
> {
  zone: Zone;
  range: CellRange | undefined;
  /** By folded name. */
  moods: Map<string, Mood>;
  /** By folded word. */
  marks: Map<string, Mark>;
  /** By header key. */
  columns: Map<string, ColumnTarget>;
  turnablePairs: TurnablePair[];
}

/** The two ways to read one pair of the option `columns`. */
type TurnablePair = Record<'forward' | 'backward', [key: string, target: ColumnTarget]>;

/** Options come in the query or as form fields. `dryRun` in the form must not import for real. */
export async function importOptions(
  viewer: Viewer,
  query: object,
  formFields: [string, string][],
): Promise<ImportOptions> {
  const errors = new FieldErrors();
  const given = new Map<string, unknown>(Object.entries(query));
  for (const [name, value] of formFields) {
    const earlier = given.get(name);
    if (name === 'sheet') given.set(name, [earlier ?? [], value].flat());
    else if (earlier === undefined || earlier === value) given.set(name, value);
    else errors.add(name, IMPORT_MESSAGES.optionGivenTwice());
  }
  const options = await new RequestValidationPipe().checkQuery(
    ImportQuery,
    Object.fromEntries(given),
    errors,
  );
  const { encoding } = options;
  if (encoding !== undefined && !isTextEncoding(encoding)) {
    errors.add('encoding', IMPORT_MESSAGES.unknownEncoding());
  }
  const range = options.range === undefined ? undefined : parseRange(options.range);
  if (options.range !== undefined && !range) errors.add('range', IMPORT_MESSAGES.malformedRange());
  const moodOf = (word: string): Mood | undefined => KNOWN_MOODS.get(fold(word));
  const moods = mapping('moods', options.moods, moodOf, MOODS, errors);
  const columns = mapping('columns', options.columns, targetNamed, COLUMN_TARGETS, errors);
  const marks = mapping('marks', options.marks, markNamed, MARKS, errors);
  errors.throwIfAny();
  return {
    ...options,
    zone: new Zone(options.timeZone ?? viewer.timeZone),
    range,
    moods: new Map(moods.map(([word, mood]) => [fold(word), mood])),
    marks: new Map(marks.map(([word, mark]) => [markKey(word), mark])),
    columns: new Map(columns.map(([header, target]) => [headerKey(header), target])),
    turnablePairs: turnablePairsIn(columns),
  };
}

// iconv also knows "hex" and "base64", and its look-up table has entries that are not encodings.
function isTextEncoding(name: string): boolean {
  try {
    return ['a,', '\u2c61', '\u612c'].includes(iconv.decode(Buffer.from('a,'), name));
  } catch {
    return false;
  }
}

/** Reads `theirs:ours,…` or a JSON object. A pair that is the wrong way round is understood. */
function mapping<Ours>(
  option: string,
  text: string | undefined,
  recognise: (word: string) => Ours | undefined,
  choices: readonly string[],
  errors: FieldErrors,
): [string, Ours][] {
  const pairs = text === undefined ? [] : pairsIn(text);
  if (!pairs) errors.add(option, IMPORT_MESSAGES.malformedPairs());
  return (pairs ?? []).flatMap(([left, right]): [string, Ours][] => {
    const [forward, backward] = [recognise(right), recognise(left)];
    if (forward) return [[left, forward]];
    if (backward && option === 'columns') return [[right, backward]];
    errors.add(
      option,
      IMPORT_MESSAGES.unknownMeaning({ word: left, meaning: right, meanings: [...choices] }),
    );
    return [];
  });
}

/** Once the headers are known: `result:amount` is about the column "Result" unless there is one named "amount". */
export function turnPairsToFit({ columns, turnablePairs }: ImportOptions, keys: string[]): void {
  for (const { backward, forward } of turnablePairs) {
    const isForward = keys.includes(forward[0]) && !keys.includes(backward[0]);
    const [fitting, other] = isForward ? [forward, backward] : [backward, forward];
    columns.delete(other[0]);
    columns.set(...fitting);
  }
}

/** Before there were amounts, such a pair could only be the wrong way round, and it must go on working. */
function turnablePairsIn(columns: [header: string, target: ColumnTarget][]): TurnablePair[] {
  return columns.flatMap(([header, target]) => {
    const named = targetNamed(header);
    if (!isMeasure(target) || !named || isMeasure(named)) return [];
    return { forward: [headerKey(header), target], backward: [target, named] };
  });
}

function isMeasure(target: ColumnTarget): boolean {
  return MEASURES.some((measure) => measure === target);
}

function pairsIn(text: string): [string, string][] | undefined {
  let pairs: unknown[][];
  try {
    pairs = text.trimStart().startsWith('{')
      ? Object.entries(JSON.parse(text) as object)
      : text.split(',').map((pair) => pair.split(/[:=](?=[^:=]*$)/));
  } catch {
    return undefined;
  }
  const isPair = (pair: unknown[]): pair is [string, string] =>
    pair.length === 2 && pair.every((side) => typeof side === 'string');
  return pairs.every(isPair)
    ? pairs.map(([left, right]) => [left.trim(), right.trim()])
    : undefined;
}
