import { posix } from 'node:path';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { HttpException } from '@nestjs/common';
import yauzl from 'yauzl';
import { InvalidInput } from '../../http/errors/errors.js';
import { tooMany } from '../limits.js';
import { LIMIT_MESSAGES } from '../limits.messages.js';
import { FILE_MESSAGES } from './decoding.messages.js';

/** Room for the photos of a long diary. */
const MAX_FILES = 20_000;
const LOCAL_HEADER_BYTES = 30;
/** Folders, hidden files, and what macOS and Windows add. A workbook's `.rels` says where its parts are. */
const NOT_A_USERS_FILE = /(^|\/)($|\.(?!rels$)|__MACOSX\/|(Thumbs\.db|desktop\.ini)$)/i;

export interface ZippedFile {
  path: string;
  /** Unpacked. */
  size: number;
  read: () => Promise<Buffer>;
}

export function isZip(bytes: Buffer): boolean {
  return /^504b(0304|0506)/.test(bytes.toString('hex', 0, 4));
}

function unreadable(error: unknown): never {
  if (error instanceof HttpException) throw error;
  throw InvalidInput.at('file', FILE_MESSAGES.zipDamaged());
}

/** Nothing is unpacked until it is read. Count its size first, with `Draft.countUnpacked`. */
export async function filesIn(bytes: Buffer): Promise<ZippedFile[]> {
  // Decoding names, yauzl would refuse a whole zip for one such as "/". None is used as a path here.
  const openZip = promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer);
  const zip = await openZip(bytes, { decodeStrings: false }).catch(unreadable);
  const entries: yauzl.Entry[] = [];
  await new Promise((resolve, reject) => {
    if (zip.entryCount > MAX_FILES)
      reject(tooMany(LIMIT_MESSAGES.fileHasTooManyZippedFiles, MAX_FILES));
    zip
      .on('entry', (entry: yauzl.Entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject);
  }).catch(unreadable);

  if (!entries.every((entry) => hasItsName(entry, bytes))) unreadable(undefined);
  const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  const unpack = async (entry: yauzl.Entry): Promise<Buffer> => {
    // Filled in place: gathered and joined, a large sheet would be in memory three times.
    const content = Buffer.alloc(entry.uncompressedSize);
    let filled = 0;
    for await (const chunk of await open(entry)) filled += (chunk as Buffer).copy(content, filled);
    if (crc32(content) !== entry.crc32) throw new Error('Wrong checksum');
    return content;
  };
  return entries
    .map((entry) => ({
      path: pathOf(entry),
      size: entry.uncompressedSize,
      read: () => unpack(entry).catch(unreadable),
    }))
    .filter(({ path }) => !NOT_A_USERS_FILE.test(path));
}

/** A zip has each name twice, and no checksum for it. With a damaged one, a file would pass as missing. */
function hasItsName(
  { relativeOffsetOfLocalHeader, fileNameRaw }: yauzl.Entry,
  zip: Buffer,
): boolean {
  const start = relativeOffsetOfLocalHeader + LOCAL_HEADER_BYTES;
  const asPath = (name: Buffer): string => name.toString('latin1').replaceAll('\\', '/');
  return asPath(zip.subarray(start, start + fileNameRaw.length)) === asPath(fileNameRaw);
}

/** The same for "a.csv", "./a.csv" and "/a.csv". A folder's path ends in a slash, or is empty. */
function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: yauzl.Entry): string {
  const name = yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return posix.normalize(`/${name}`).slice(1);
}
