import { Assembler } from 'stream-json/core/assembler.js';
import { jsonParser, type Token } from 'stream-json/core/parser.js';
import { MIB } from '../../http/memory/byte-budget.js';
import { MAX_JSON_DEPTH } from '../../http/body/parse-json.js';
import { MAX_ENTRIES, tooManyEntries } from '../limits.js';
import { refusalAt } from '../place.js';
import { FILE_MESSAGES } from './decoding.messages.js';
import type { TextFile } from './text.js';

/** Room for the most records that a file may hold: an entry is one container, and a parent three. */
const MAX_CONTAINERS = 7 * MAX_ENTRIES + 100;
const MAX_TOKENS = 100 * MAX_ENTRIES;
const RECENT_TEXTS = 2000;

export async function parseJson(file: TextFile): Promise<unknown> {
  // A file that may be over the limit is only counted at first, so that a refusal keeps no record.
  if (file.mayHoldOver(MAX_ENTRIES, '{')) await forEachToken(file, () => undefined);
  const assembler = new Assembler();
  const keep = textKeeper();
  await forEachToken(file, (token) => {
    if (token.name === 'stringValue') token.value = keep(token.value);
    assembler.consume(token);
  });
  return assembler.current;
}

/** Gives a copy, shared with equal texts nearby. The parser's own would keep the whole file's text alive. */
function textKeeper(): (text: string) => string {
  const recent = new Map<string, string>();
  return (text) => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    const copy = JSON.parse(JSON.stringify(text)) as string;
    if (recent.size >= RECENT_TEXTS) recent.clear();
    recent.set(copy, copy);
    return copy;
  };
}

/** Piece by piece, because JSON.parse could neither be paused nor stopped at a limit. */
async function forEachToken(file: TextFile, visit: (token: Token) => void): Promise<void> {
  const tokenise = jsonParser({
    streamValues: false,
    maxDepth: MAX_JSON_DEPTH,
    maxPackedLength: MIB,
  });
  const size = new DocumentSize();
  let line = 1;

  const feed = (text: string): void => {
    let output: unknown;
    try {
      output = tokenise(text);
    } catch (error) {
      throw refusalAt(
        { line },
        error instanceof RangeError
          ? FILE_MESSAGES.fileJsonOverLimit({ maxDepth: MAX_JSON_DEPTH })
          : FILE_MESSAGES.fileJsonInvalid(),
      );
    }
    for (const token of (output as { values?: Token[] }).values ?? []) {
      size.count(token);
      visit(token);
    }
  };

  for await (const chunk of file.chunks()) {
    // Line by line, so that an error can say where it is.
    for (const piece of chunk.split(/(?<=\S[^\S\n]{0,3}\n)/)) {
      feed(piece);
      for (let at = piece.indexOf('\n'); at !== -1; at = piece.indexOf('\n', at + 1)) line++;
    }
  }
  if (!size.isClosed) throw refusalAt({ line }, FILE_MESSAGES.fileJsonCutShort());
}

/** Refuses a document as soon as its tokens show that it is too large. */
class DocumentSize {
  private tokens = 0;
  private containers = 0;
  /** For each open array its length so far, and null for each open object. */
  private readonly open: (number | null)[] = [];

  get isClosed(): boolean {
    return this.tokens > 0 && this.open.length === 0;
  }

  count({ name }: Token): void {
    this.tokens++;
    if (this.tokens > MAX_TOKENS) throw tooManyEntries();
    const length = this.open.pop();
    if (name === 'endObject' || name === 'endArray') return;
    if (length === MAX_ENTRIES) throw tooManyEntries();
    if (length !== undefined) this.open.push(length === null ? null : length + 1);
    if (name !== 'startObject' && name !== 'startArray') return;
    this.containers++;
    if (this.containers > MAX_CONTAINERS) throw tooManyEntries();
    this.open.push(name === 'startArray' ? 0 : null);
  }
}
