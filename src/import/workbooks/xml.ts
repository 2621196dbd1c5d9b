import { letOthersRun } from '../../common/collections/pace.js';
import { InvalidInput } from '../../http/errors/errors.js';
import { MIB } from '../../http/memory/byte-budget.js';
import { FILE_MESSAGES } from '../decoding/decoding.messages.js';
import type { ZippedFile } from '../decoding/zip.js';

const CHUNK_BYTES = 32 * 1024;
const MAX_DEPTH = 100;

export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their prefix, which each program chooses for itself. */
export interface XmlHandler {
  open: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

export function damagedWorkbook(): InvalidInput {
  return InvalidInput.at('file', FILE_MESSAGES.workbookDamaged());
}

export function cellTooLong(): InvalidInput {
  return InvalidInput.at('file', FILE_MESSAGES.workbookValueTooLong());
}

/** Piece by piece, so that it can be stopped at a limit. The parser expands no declared entities. */
export async function parseXml(file: ZippedFile | undefined, handler: XmlHandler): Promise<void> {
  if (!file) throw damagedWorkbook();
  // Loaded only now, since most servers never read a workbook.
  const { Parser } = await import('htmlparser2');
  const bytes = await file.read();
  const seen = { depth: 0, isWhole: false, bytesSinceTag: 0 };
  const parser = new Parser(
    {
      onopentag(name, attributes): void {
        seen.depth++;
        seen.bytesSinceTag = 0;
        if (seen.depth > MAX_DEPTH) throw damagedWorkbook();
        handler.open(withoutPrefix(name), attributes);
      },
      ontext(text): void {
        handler.text?.(text);
      },
      onclosetag(name): void {
        seen.depth--;
        seen.isWhole = seen.depth === 0;
        handler.close?.(withoutPrefix(name));
      },
    },
    { xmlMode: true },
  );

  const decoder = new TextDecoder(bytes.toString('hex', 0, 2) === 'fffe' ? 'utf-16le' : 'utf-8');
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
    seen.bytesSinceTag += CHUNK_BYTES;
    if (seen.bytesSinceTag > MIB) throw cellTooLong();
    await letOthersRun();
  }
  // Asked before `end`, which would close the elements of a document that is cut short.
  if (!seen.isWhole || seen.depth > 0) throw damagedWorkbook();
  parser.end();
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
