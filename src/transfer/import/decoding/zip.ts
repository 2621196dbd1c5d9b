import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { HttpException } from '@nestjs/common';
import yauzl from 'yauzl';
import { InvalidInput } from '../../../http/errors/errors.js';
import { fileTooLarge, MAX_FILE_BYTES, tooMany } from '../limits.js';

const MAX_FILES = 5000;
/** Folders, hidden files, and what macOS and Windows add. */
const NOT_A_USERS_FILE = /(^|\/)($|\.|__MACOSX\/|(Thumbs\.db|desktop\.ini)$)/i;

export interface ZippedFile {
  path: string;
  read: () => Promise<Buffer>;
}

export function isZip(bytes: Buffer): boolean {
  return /^504b(0304|0506)/.test(bytes.toString('hex', 0, 4));
}

function unreadable(error: unknown): never {
  if (error instanceof HttpException) throw error;
  throw InvalidInput.at('file', 'is a zip that is damaged, cut short or has a password');
}

/** Sizes are added up before anything is unpacked, and yauzl holds each file to its stated size. */
export async function filesIn(bytes: Buffer): Promise<ZippedFile[]> {
  // Decoding names, yauzl would refuse a whole zip for one such as "/". None is used as a path here.
  const openZip = promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer);
  const zip = await openZip(bytes, { decodeStrings: false }).catch(unreadable);
  const entries: yauzl.Entry[] = [];
  await new Promise((resolve, reject) => {
    if (zip.entryCount > MAX_FILES) reject(tooMany('files', MAX_FILES));
    zip
      .on('entry', (entry: yauzl.Entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject);
  }).catch(unreadable);
  if (entries.reduce((size, entry) => size + entry.uncompressedSize, 0) > MAX_FILE_BYTES)
    throw fileTooLarge();

  const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  const unpack = async (entry: yauzl.Entry): Promise<Buffer> => {
    const content = await buffer(await open(entry));
    if (crc32(content) !== entry.crc32) throw new Error('Wrong checksum');
    return content;
  };
  return entries
    .map((entry) => ({ path: pathOf(entry), read: () => unpack(entry).catch(unreadable) }))
    .filter(({ path }) => !NOT_A_USERS_FILE.test(path));
}

/** The same for "a.csv", "./a.csv" and "/a.csv". A folder's path ends in a slash, or is empty. */
function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: yauzl.Entry): string {
  const name = yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return posix.normalize(`/${name}`).slice(1);
}
