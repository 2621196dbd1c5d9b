import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { BadRequestException, HttpException } from '@nestjs/common';
import busboy from 'busboy';
import type { Request } from 'express';
import { OWNER_ONLY } from '../common/config/data-dir.js';
import { failureOf } from '../database/failures.js';
import { InvalidInput } from '../http/errors/errors.js';
import { refuseCompressedBody } from '../http/body/json-body.interceptor.js';
import { MIB } from '../http/memory/byte-budget.js';
import { MAX_NAMED_SHEETS } from './import.dto.js';
import { IMPORT_MESSAGES } from './import.messages.js';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.js';

const MAX_FORM_FIELDS = 20 + MAX_NAMED_SHEETS;

export interface Upload {
  /** Form fields that came with a multipart file. */
  fields: [string, string][];
  read: () => Promise<Buffer>;
}

/** Keeps the file on disk until its turn, so that waiting or oversized uploads cost no memory. */
export async function withUpload<T>(
  request: Request,
  work: (upload: Upload) => Promise<T>,
): Promise<T> {
  refuseCompressedBody(request);
  const isForm = Boolean(request.is('multipart/form-data'));
  if (Number(request.get('Content-Length')) > MAX_FILE_BYTES + (isForm ? MIB : 0))
    throw fileTooLarge();

  const path = join(tmpdir(), `habit-journal-${randomUUID()}`);
  const file = await open(path, 'wx+', OWNER_ONLY);
  try {
    // Unlinked while still open, so that not even a crash leaves the file in the temporary folder.
    await unlink(path);
    const fields: Upload['fields'] = [];
    const size = await (isForm ? receiveForm(request, file, fields) : receive(request, file)).catch(
      (error: unknown) => {
        if (error instanceof HttpException || failureOf(error)) throw error;
        throw new BadRequestException(IMPORT_MESSAGES.uploadMalformed());
      },
    );
    if (size === 0) throw new BadRequestException(IMPORT_MESSAGES.uploadEmpty());
    return await work({ fields, read: () => file.readFile() });
  } finally {
    await file.close();
  }
}

async function receive(source: Readable, file: FileHandle): Promise<number> {
  let size = 0;
  // Destroying a request would close its connection before the 413 is sent.
  for await (const chunk of source.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if (size + chunk.length > MAX_FILE_BYTES) throw fileTooLarge();
    for (let done = 0; done < chunk.length;) {
      done += (await file.write(chunk, done, chunk.length - done, size + done)).bytesWritten;
    }
    size += chunk.length;
  }
  return size;
}

function receiveForm(
  request: Request,
  file: FileHandle,
  fields: Upload['fields'],
): Promise<number> {
  return new Promise<number>((resolve, reject) => {
    const form = busboy({
      headers: request.headers,
      limits: { fields: MAX_FORM_FIELDS, fieldSize: 64 * 1024 },
    });
    let received: Promise<number> | undefined;
    form.on('file', (name, stream) => {
      stream.on('error', reject);
      if (name !== 'file' || received)
        reject(InvalidInput.at('file', IMPORT_MESSAGES.notTheOneFile()));
      else {
        received = receive(stream, file);
        received.catch(reject);
      }
    });
    form.on('field', (name, value) => {
      if (name === 'file') reject(InvalidInput.at('file', IMPORT_MESSAGES.notSentAsFile()));
      // Forms send their empty boxes too.
      else if (value !== '') fields.push([name, value]);
    });
    form.on('fieldsLimit', () => {
      reject(InvalidInput.at('body', IMPORT_MESSAGES.tooManyFormFields()));
    });
    form.on('error', reject).on('close', () => {
      resolve(received ?? 0);
    });
    if (request.destroyed) reject(new Error('The client left'));
    request.on('error', reject).pipe(form);
  }).finally(() => request.unpipe());
}
