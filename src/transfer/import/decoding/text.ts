import { isUtf8 } from 'node:buffer';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import iconv from 'iconv-lite';
import { InvalidInput } from '../../../http/errors/errors.js';
import type { Draft } from '../draft.js';
import { quoted } from '../findings.js';

const HEAD_BYTES = 64 * 1024;
/** Small enough that parsing one never holds other requests up for long. */
const CHUNK_BYTES = 8 * 1024;

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/**
 * Signs that a file is not Western text: unassigned bytes, UTF-8 read as single bytes, whole words
 * of accented letters (Cyrillic, Greek, CJK), or symbols inside words (Mac, DOS, Central Europe).
 */
const NOT_WESTERN =
  /\uFFFD|[ÂÃ][\u00A0-\u00BF]|â€|[À-ÿ]{4}|[\u0080-\uFFFF]{6}|[a-z][‚ƒ†‡ˆ‰Ž¹¾¿]|[a-z][„³ŠŸ][a-z]|[‚ƒ‡ˆ‰][a-z]/;

/** The one place where an imported file's bytes become text. */
export class TextFile {
  private constructor(
    private readonly bytes: Buffer,
    private readonly encoding: string,
  ) {}

  static async open(
    bytes: Buffer,
    { options, findings }: Draft,
    name: string = 'file',
  ): Promise<TextFile> {
    const start = bytes.toString('hex', 0, 4);
    const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
    const known = marked ?? options.encoding ?? unmarkedUnicode(bytes);
    const file = new TextFile(bytes, known ?? 'windows-1252');
    // A stray NUL is left to the check of its field, which can say where it is.
    if (file.head().split('\0').length > 3) {
      throw InvalidInput.at(
        name,
        "is not text or a zip. Send a spreadsheet saved as CSV, or an app's CSV export and not its backup",
      );
    }
    if (known === undefined) {
      await file.refuse(NOT_WESTERN, name, 'is neither UTF-8 nor Windows-1252');
      findings.warn(
        'The text is not UTF-8 and was read as Windows-1252. If letters look wrong, set the option encoding',
      );
    } else if (/^utf-?8$/i.test(known) ? !isUtf8(bytes) : !known.startsWith('utf')) {
      await file.refuse(/\uFFFD/, name, `is not valid ${known}`);
    }
    return file;
  }

  /** Enough of the start to recognise the format. */
  head(): string {
    return this.decoder()(this.bytes.subarray(0, HEAD_BYTES));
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

  private async refuse(sign: RegExp, name: string, problem: string): Promise<void> {
    let line = 1;
    for await (const chunk of this.chunks()) {
      const at = chunk.search(sign);
      line += (at === -1 ? chunk : chunk.slice(0, at)).split('\n').length - 1;
      if (at === -1) continue;
      const sample = quoted(chunk.slice(Math.max(0, at - 10), at + 15).toWellFormed());
      throw InvalidInput.at(
        name,
        `${problem} (line ${line}: ${sample}). Save it as UTF-8, or set the option encoding, such as encoding=windows-1251`,
      );
    }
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
