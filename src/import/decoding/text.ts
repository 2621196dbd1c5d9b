import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { letOthersRun } from '../../common/collections/pace.js';
import { pluck } from '../../common/collections/pick.js';
import { MIB } from '../../http/memory/byte-budget.js';
import { choiceOf } from '../choices.js';
import type { Draft } from '../draft.js';
import { questionAt, refusalAt } from '../place.js';
import { FILE_MESSAGES } from './decoding.messages.js';
import { detectEncoding, WESTERN } from './encoding.js';

const HEAD_BYTES = 64 * 1024;
/** Small enough that parsing one never holds other requests up for long. */
const CHUNK_BYTES = 8 * 1024;

const MOST_CHOICES = 8;

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The one place where an imported file's bytes become text. */
export class TextFile {
  private constructor(
    private readonly bytes: Buffer,
    private readonly encoding: string,
  ) {}

  static async open(
    bytes: Buffer,
    { options, findings }: Draft,
    /** Its path, if it came in a zip. */
    name?: string,
  ): Promise<TextFile> {
    const start = bytes.toString('hex', 0, 4);
    const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
    const known = marked ?? options.encoding ?? unmarkedUnicode(bytes);
    // A stray NUL is left to the check of its field, which can say where it is.
    if (new TextFile(bytes, known ?? WESTERN).head().split('\0').length > 3) {
      throw refusalAt({ file: name }, FILE_MESSAGES.fileIsNotText());
    }
    const encoding = known ?? (await TextFile.detect(bytes, name));
    const file = new TextFile(bytes, encoding);
    const isReadAsUtf8 = /^utf-?8$/i.test(encoding);
    if (isReadAsUtf8 ? !isUtf8(bytes) : !encoding.startsWith('utf')) {
      // UTF-8 may also end in the middle of a character.
      const spot = await file.find(/\uFFFD/);
      // Any other encoding would garble the letters that are whole.
      const problemOf =
        isReadAsUtf8 && options.encoding === undefined
          ? FILE_MESSAGES.textDamaged
          : FILE_MESSAGES.textNotInEncoding;
      if (spot ?? isReadAsUtf8) throw refusalAt({ file: name }, problemOf({ encoding, ...spot }));
    }
    if (known === undefined) {
      findings.warn(FILE_MESSAGES.encodingAssumed({ encoding }));
    }
    return file;
  }

  private static async detect(bytes: Buffer, name: string | undefined): Promise<string> {
    const { encoding, readings } = await detectEncoding(bytes);
    if (encoding) return encoding;
    // Its check then says where it is broken.
    if (readings.length === 0) return 'utf-8';
    const likely = readings
      .slice(0, MOST_CHOICES)
      .map((one) => ({ encoding: one.encoding, text: one.text.trim().replaceAll('\n', ', ') }));
    const spot = await new TextFile(bytes, likely[0]?.encoding ?? WESTERN).find(/\P{ASCII}/u);
    throw questionAt(
      likely.map((one) => choiceOf('encoding', one.encoding, FILE_MESSAGES.textInEncoding(one))),
      { file: name },
      FILE_MESSAGES.whichEncoding({
        ...spot,
        encodings: pluck(likely, 'encoding'),
        texts: pluck(likely, 'text'),
      }),
    );
  }

  get size(): number {
    return this.bytes.length;
  }

  /** Enough of the start to recognise the format. */
  head(bytes: number = HEAD_BYTES): string {
    return this.decoder()(this.bytes.subarray(0, bytes));
  }

  /** What its text stands for, if that is base64. */
  async fromBase64(): Promise<Buffer> {
    const decoder = iconv.getEncoder('base64');
    const parts: Buffer[] = [];
    for await (const chunk of this.chunks()) parts.push(decoder.write(chunk.replace(/\s/g, '')));
    return Buffer.concat([...parts, decoder.end() ?? Buffer.alloc(0)]);
  }

  /** A quick look at the bytes for an ASCII character. It may count too many, but never too few. */
  mayHoldOver(count: number, character: string): boolean {
    const byte = character.charCodeAt(0);
    for (let found = 0, at = -1; found <= count; found++) {
      at = this.bytes.indexOf(byte, at + 1);
      if (at === -1) return false;
    }
    return true;
  }

  async *chunks(): AsyncGenerator<string> {
    const decode = this.decoder();
    for (let start = 0; start < this.bytes.length; start += CHUNK_BYTES) {
      yield decode(this.bytes.subarray(start, start + CHUNK_BYTES));
      await letOthersRun();
    }
  }

  /** Frees a large file's bytes. Left to the collector, they would stay until the import has ended. */
  discard(): void {
    // A small buffer shares its memory with others.
    if (this.size < MIB) return;
    const memory = this.bytes.buffer as ArrayBuffer;
    structuredClone(memory, { transfer: [memory] });
  }

  private decoder(): (bytes: Buffer) => string {
    const decoder = iconv.getDecoder(this.encoding);
    let atStart = true;
    return (bytes) => {
      const text = decoder.write(bytes);
      // iconv drops one mark; a file that was saved twice can have two.
      const clean = atStart ? text.replace(/^(\uFEFF|ï»¿)+/, '') : text;
      atStart = false;
      return clean;
    };
  }

  /** The line of the first match, with the text around it. */
  private async find(sign: RegExp): Promise<{ line: number; text: string } | undefined> {
    let line = 1;
    for await (const chunk of this.chunks()) {
      const at = chunk.search(sign);
      line += (at === -1 ? chunk : chunk.slice(0, at)).split('\n').length - 1;
      if (at !== -1)
        return { line, text: chunk.slice(Math.max(0, at - 10), at + 15).toWellFormed() };
    }
    return undefined;
  }
}

function unmarkedUnicode(bytes: Buffer): string | undefined {
  // Each format has Latin letters or punctuation near its start, whose other byte is 0 in UTF-16.
  const start = bytes.subarray(0, 400);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  if (Math.max(even, odd) > start.length / 8) return odd > even ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}
