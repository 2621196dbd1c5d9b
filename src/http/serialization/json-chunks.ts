import { Pace } from '../../common/collections/pace.js';
import { slicesOf } from '../../common/collections/slices.js';

const FEW_ITEMS = 8;
const ITEMS_AT_A_TIME = 200;
/** For items that each hold a few more. */
const PARENTS_AT_A_TIME = 25;
const CHARACTERS_AT_A_TIME = 64 * 1024;

/**
 * The bytes of JSON.stringify, in chunks, for a body in which the same list stands in two places.
 * Each long list of small items is written once, and other requests are answered meanwhile.
 */
export async function toJsonChunks(body: unknown): Promise<Buffer[]> {
  const pace = new Pace();
  const written = new Map<unknown[], Buffer[]>();
  const chunks: Buffer[] = [];
  let text = '';
  const flushText = (): void => {
    chunks.push(Buffer.from(text));
    text = '';
  };
  for (const part of partsOf(body)) {
    if (typeof part === 'string') {
      text += part;
      if (text.length > CHARACTERS_AT_A_TIME) flushText();
    } else {
      flushText();
      const items = written.get(part) ?? (await writeItems(part, pace));
      written.set(part, items);
      chunks.push(...items);
    }
    if (pace.isDue) await pace.rest();
  }
  flushText();
  return chunks;
}

/** JSON text, and in its place each long list of small items, whose brackets are in the text around it. */
function* partsOf(value: unknown): Generator<string | unknown[]> {
  if (!isLarge(value)) {
    yield JSON.stringify(value);
  } else if (Array.isArray(value)) {
    yield '[';
    if (holdsList(value[0]) && value.some(isLarge)) {
      for (const [index, item] of value.entries()) {
        if (index > 0) yield ',';
        yield* partsOf(item);
      }
    } else {
      yield value;
    }
    yield ']';
  } else {
    let text = '{';
    let separator = '';
    for (const [key, field] of Object.entries(value)) {
      if (field === undefined) continue;
      text += `${separator}${JSON.stringify(key)}:`;
      separator = ',';
      if (isLarge(field)) {
        yield text;
        yield* partsOf(field);
        text = '';
      } else {
        text += JSON.stringify(field);
      }
    }
    yield `${text}}`;
  }
}

async function writeItems(list: unknown[], pace: Pace): Promise<Buffer[]> {
  const chunks: Buffer[] = [];
  const size = holdsList(list[0]) ? PARENTS_AT_A_TIME : ITEMS_AT_A_TIME;
  for (const items of slicesOf(list, size)) {
    if (chunks.length > 0) chunks.push(Buffer.from(','));
    chunks.push(Buffer.from(JSON.stringify(items)).subarray(1, -1));
    if (pace.isDue) await pace.rest();
  }
  return chunks;
}

/** For anything smaller, taking it apart would cost more than writing it twice. */
function isLarge(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if (!Array.isArray(value)) return Object.values(value).some(isLarge);
  return value.length > FEW_ITEMS || (holdsList(value[0]) && value.some(isLarge));
}

function holdsList(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || Object.values(value).some(holdsList);
}
