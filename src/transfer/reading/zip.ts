import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { HttpException } from '@nestjs/common';
import yauzl from 'yauzl';
import { InvalidInput } from '../../http/errors.js';
import { fileTooLarge, MAX_FILE_BYTES, tooMany } from '../limits.js';

const MAX_FILES = 5000;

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
  const zip = await promisify<Buffer, yauzl.ZipFile>(yauzl.fromBuffer)(bytes).catch(unreadable);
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
    .filter(({ fileName }) => !/\/$|(^|\/)(__MACOSX\/|\.)/.test(fileName))
    .map((entry) => ({ path: entry.fileName, read: () => unpack(entry).catch(unreadable) }));
}
