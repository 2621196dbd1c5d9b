import type { Client } from './client.js';

const MAX_WRITES = 20_000;

/** Writers that log entries until told to stop, and note which of them were acknowledged. */
export function startWriting(clients: Client[], label: string) {
  const acknowledged: string[] = [];
  const unsure: string[] = [];
  const state = { running: true, sent: 0 };
  const writers = clients.map(async (client) => {
    while (state.running && state.sent < MAX_WRITES) {
      const mark = `${label} ${state.sent++}`;
      const status = await write(client, mark).catch((error: unknown) => {
        if (String(error).includes('openapi.json')) throw error;
        return 0;
      });
      if (status === 201) acknowledged.push(mark);
      else unsure.push(mark);
      if (status !== 201) await new Promise((resolve) => setTimeout(resolve, 50));
    }
  });
  const stop = () => {
    state.running = false;
    return Promise.all(writers);
  };
  return { acknowledged, unsure, stop };
}

/** Two entries and a new trigger in one transaction, so that half a write would show. */
export function write(client: Client, mark: string) {
  const entry = { triggerName: mark, behaviorName: 'Load', description: mark };
  return client.status('POST', '/entries/batch', [entry, entry], { 'idempotency-key': mark });
}

export async function expectEachWholeAndOnce(client: Client, acknowledged: string[]) {
  const { triggers, entries } = await client.get('/export');
  const counts = new Map<string, number>(triggers.map(({ name }: any) => [name, 0]));
  for (const { description } of entries) counts.set(description, counts.get(description)! + 1);
  expect([...counts].filter(([, count]) => count !== 2)).toEqual([]);
  expect(acknowledged.filter((mark) => !counts.has(mark))).toEqual([]);
}
