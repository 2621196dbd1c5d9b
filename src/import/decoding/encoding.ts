import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { letOthersRun } from '../../common/collections/pace.js';
import { MIB } from '../../http/memory/byte-budget.js';

export const WESTERN = 'windows-1252';

const LATIN = [WESTERN, 'windows-1250', 'windows-1254', 'windows-1257', 'cp850', 'macroman'];
const OTHER_SCRIPTS = [
  'windows-1251',
  'windows-1253',
  'windows-1255',
  'windows-1256',
  'cp874',
  'cp932',
  'gb18030',
  'cp949',
  'big5',
];
/** What people call those that the detector has other names for. */
const COMMON_NAMES: Partial<Record<string, string>> = {
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp949: 'euc-kr',
  gb18030: 'gbk',
  macroman: 'macintosh',
};

const SAMPLE_BYTES = 16 * 1024;
/** No encoding here uses these bytes inside a character. */
const FIELD_ENDS = new Set(Buffer.from('\t\n\r",;'));

/** The detector's confidence is low for any short text, so the lead counts more than the value. */
const LEAST_CONFIDENCE = 0.08;
const CLEAR_CONFIDENCE = 0.2;
const CLEAR_LEAD = 2;
const FEWEST_LETTERS = 3;

/** French, Italian, Catalan, Spanish, Portuguese, German, Scandinavian and Icelandic. */
const WESTERN_ALPHABETS =
  'àâçèéêëîïôùûüœ àèéìòù àçèéíïòóú áéíñóúü àáâãçéêíóôõú äéöüß äåæéöø áæðéíóöúýþ'.split(' ');

/**
 * Signs that a text is not Western: unassigned bytes, UTF-8 read as single bytes, whole words
 * of accented letters (Cyrillic, Greek, CJK), or symbols inside words (Mac, DOS, Central Europe).
 */
const NOT_WESTERN =
  /\uFFFD|[ÂÃ][\u00A0-\u00BF]|â€|[À-ÿ]{4}|[\u0080-\uFFFF]{6}|[a-z][‚ƒ†‡ˆ‰Ž¹¾¿]|[a-z][„³ŠŸ][a-z]|[‚ƒ‡ˆ‰][a-z]|œ[cmnpwæ]/;

export interface Reading {
  encoding: string;
  /** The file's words that are not ASCII, as this encoding has them. */
  text: string;
  confidence: number;
}

export interface Detection {
  /** Undefined if the file leaves it open. */
  encoding: string | undefined;
  /** Likeliest first. Empty for Unicode that is damaged. */
  readings: Reading[];
}

/** For a file that is not valid Unicode. */
export async function detectEncoding(bytes: Buffer): Promise<Detection> {
  const fields = await fieldsOutsideAscii(bytes);
  if (fields.filter(isUtf8).length * 2 >= fields.length || isUtf8WithStrayBytes(fields))
    return { encoding: undefined, readings: [] };
  const readings = await readingsOf(
    Buffer.concat(fields.flatMap((field) => [field, Buffer.from('\n')])),
  );
  const [best, second] = readings;
  if (!best) return { encoding: undefined, readings };
  if (isWestern(readings)) return { encoding: WESTERN, readings };
  const isSure =
    best.encoding !== WESTERN &&
    best.confidence >= LEAST_CONFIDENCE &&
    leads(best, second) &&
    best.text.replace(/\p{ASCII}/gu, '').length >= FEWEST_LETTERS;
  return { encoding: isSure ? best.encoding : undefined, readings };
}

/** In another encoding, a byte or two can be valid UTF-8 by chance, but hardly three in four letters. */
function isUtf8WithStrayBytes(fields: Buffer[]): boolean {
  const letters = fields.flatMap((field) => field.toString().match(/\P{ASCII}/gu) ?? []);
  const broken = letters.filter((letter) => letter === '\uFFFD').length;
  return broken * 4 <= letters.length;
}

function leads(reading: Reading, other: Reading | undefined): boolean {
  return reading.confidence >= CLEAR_LEAD * (other?.confidence ?? 0);
}

/** It has the benefit of the doubt: on a few accents, the detector often prefers a neighbour. */
function isWestern(readings: Reading[]): boolean {
  const [best] = readings;
  const western = readings.find(({ encoding }) => encoding === WESTERN);
  if (!best || !western || NOT_WESTERN.test(western.text)) return false;
  // A word or two in another script can pass for Western accents and symbols.
  const isOnlyPunctuation = /^[\p{ASCII}…€£°‘’“”–—]*$/u.test(western.text);
  if (!isOnlyPunctuation && readings.some(({ text }) => isWrittenInAnotherScript(text)))
    return false;
  if (best === western || !leads(best, western)) return true;
  const letters = [...new Set(western.text.toLowerCase().match(/[^\P{L}a-zªºµ]/gu))];
  const isOneLanguage = WESTERN_ALPHABETS.some((alphabet) =>
    letters.every((letter) => alphabet.includes(letter)),
  );
  return isOneLanguage && (letters.length < FEWEST_LETTERS || best.confidence < CLEAR_CONFIDENCE);
}

/** The detector would take a table's dates and English headers for evidence. */
async function fieldsOutsideAscii(bytes: Buffer): Promise<Buffer[]> {
  const fields = new Map<string, Buffer>();
  let [size, start, isWanted] = [0, 0, false];
  for (let at = 0; at <= bytes.length && size < SAMPLE_BYTES; at++) {
    if (at % MIB === 0) await letOthersRun();
    const byte = bytes[at] ?? 0x0a;
    isWanted ||= byte > 0x7f;
    const isLong = at - start > 200 && byte === 0x20;
    if (byte > 0x3b || (!FIELD_ENDS.has(byte) && !isLong)) continue;
    if (isWanted) {
      const field = bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES));
      const key = field.toString('latin1');
      if (!fields.has(key)) size += field.length;
      fields.set(key, field);
    }
    [start, isWanted] = [at + 1, false];
  }
  return [...fields.values()];
}

/** One for each text that the bytes could be. Where encodings agree, it is the commonest one's. */
async function readingsOf(sample: Buffer): Promise<Reading[]> {
  // Loaded only now, since its tables are large and most servers never need them.
  const { detectAll } = await import('jschardet');
  const detectEncodings = [...LATIN, ...OTHER_SCRIPTS];
  const detected = detectAll(sample, { detectEncodings, minimumThreshold: 0 });
  const readings = new Map<string, Reading>();
  for (const name of detectEncodings) {
    const encoding = COMMON_NAMES[name] ?? name;
    const text = iconv.decode(sample, encoding);
    const isPossible =
      !text.includes('\uFFFD') && (LATIN.includes(name) || isMostlyApartFromLatin(text));
    if (!isPossible) continue;
    const { confidence = 0 } = detected.find((one) => one.encoding?.toLowerCase() === name) ?? {};
    const same = readings.get(text) ?? { encoding, text, confidence };
    readings.set(text, { ...same, confidence: Math.max(same.confidence, confidence) });
  }
  return [...readings.values()].sort((a, b) => b.confidence - a.confidence);
}

const FOREIGN_LETTERS = /[^\P{L}\p{Script=Latin}µ]/gu;

/** Read in another script, the accents of Western words turn into lone letters among Latin ones. */
function isMostlyApartFromLatin(text: string): boolean {
  const letters = text.match(FOREIGN_LETTERS)?.length ?? 0;
  const inWords =
    text.match(/(?<=[a-z])[^\P{L}\p{Script=Latin}]|[^\P{L}\p{Script=Latin}](?=[a-z])/giu)?.length ??
    0;
  return letters > 2 * inWords;
}

function isWrittenInAnotherScript(text: string): boolean {
  const word =
    /(?<![a-z])(?:[^\P{L}\p{Script=Latin}]{2}|[\p{Script=Han}\p{Script=Hangul}])(?![a-z])/iu;
  const fields = text.trimEnd().split('\n');
  return fields.filter((field) => word.test(field)).length * 2 > fields.length;
}
