import { zipSync } from 'fflate';
import type { Client } from './client.js';

export type File = string | Uint8Array;

/** With a fixed time, so that a seeded test damages the same bytes on every run. */
export const zip = (files: Record<string, File>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]),
    ),
    { mtime: '2024-01-01T12:00' },
  );

export const csv = (rows: unknown[][]) =>
  rows.map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join()).join('\n');

export const daylioBackup = (diary: object, more: Record<string, File> = {}) =>
  zip({
    'backup.daylio': Buffer.from(JSON.stringify({ version: 15, ...diary }))
      .toString('base64')
      .replace(/.{76}/g, '$&\n'),
    ...more,
  });

/** The journal as flat rows, oldest first, and each as "2026-03-01 Run" in `days`. */
export async function journalOf(user: Client) {
  const { triggers, behaviors, entries } = await user.get('/export');
  const nameIn = (list: any[], id: string) => list.find((record) => record.id === id).name;
  const rows: any[] = entries.map((entry: any) => ({
    ...entry,
    trigger: nameIn(triggers, entry.triggerId),
    behavior: nameIn(behaviors, entry.behaviorId),
  }));
  const days = rows
    .map(({ occurredAt, behavior }) => `${occurredAt.slice(0, 10)} ${behavior}`)
    .sort();
  return { rows, days, triggers, behaviors };
}

export function importingAs(user: () => Client) {
  /** Imports a file, and returns the report with the journal. */
  async function imported(file: File, query = '') {
    const { status, body } = await user().import(file, query);
    expect([status, body.message]).toEqual([200, undefined]);
    return { ...body, ...(await journalOf(user())) };
  }

  async function refused(file: File, query: string) {
    const { status, body } = await user().import(file, query);
    expect(status).toBe(422);
    expect(await user().list('/triggers')).toEqual([]);
    return body;
  }

  async function refusal(file: File, query = '') {
    const { errors } = await refused(file, query);
    return Object.entries(errors).map(([place, causes]) => `${place} ${String(causes)}`);
  }

  /** What an ambiguous file is offered, each as a query string. */
  async function choices(file: File, query = ''): Promise<string[]> {
    const { choices, message } = await refused(file, query);
    expect(message).toContain(choices[0].option);
    return choices.map(({ option, value }: any) => `${option}=${value}`);
  }

  return { imported, refusal, choices };
}
