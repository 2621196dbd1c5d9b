import { dataOf, type Send } from '../api/client';
import type { Schemas } from '../api/types';
import type { Session } from '../session/session';
import type { ImportOptions } from './options';

export type Report = Schemas['ImportReportDto'];

export const MAX_FILE_BYTES = 100 * 2 ** 20;

export function upload(
  session: Session,
  file: Blob,
  query: ImportOptions & { dryRun: boolean },
  onProgress: (share: number) => void,
): Promise<Report> {
  return dataOf(
    session.api.POST('/api/v1/import', {
      params: { query },
      // The transport sends the file itself.
      body: '',
      headers: { 'Content-Type': 'application/octet-stream' },
      fetch: (request) => session.send(request, sendWithProgress(file, onProgress)),
    }),
  );
}

/** `fetch` does not tell how much of a body has gone. */
function sendWithProgress(file: Blob, onProgress: (share: number) => void): Send {
  return ({ method, url, headers }) =>
    new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      xhr.open(method, url);
      for (const [name, value] of headers) xhr.setRequestHeader(name, value);
      xhr.upload.onprogress = ({ loaded, total }): void => {
        onProgress(loaded / total);
      };
      xhr.onerror = (): void => {
        // As `fetch` does when there is no network.
        reject(new TypeError());
      };
      xhr.onload = (): void => {
        const kept = ['Content-Type', 'X-Request-Id'].flatMap((name): [string, string][] => {
          const value = xhr.getResponseHeader(name);
          return value === null ? [] : [[name, value]];
        });
        resolve(new Response(xhr.responseText, { status: xhr.status, headers: kept }));
      };
      xhr.send(file);
    });
}
