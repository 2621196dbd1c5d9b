import { type Api, dataOf, shortTimeout } from '../api/client';
import { readBehavior, readTrigger } from '../api/parents';
import type { Schemas } from '../api/types';
import type { Pair } from '../model/entry';

type Stamps = Pick<Schemas['EntryDto'], 'createdAt' | 'updatedAt'>;

/** The server makes an entry and its new trigger or behavior in one request. */
const SAME_REQUEST_MS = 5000;

/**
 * After Undo, deletes a trigger or behavior that only the undone entry had made, most likely by a
 * slip in typing. The server refuses that if it has another entry, or has changed since it was read.
 */
export async function removeUnusedParents(
  api: Api,
  logged: Pair,
  entry: Schemas['EntryDto'],
): Promise<void> {
  // One that had an id was there before. A failure only leaves a name behind, so it is not retried.
  await Promise.allSettled([
    logged.trigger.id ?? removeTrigger(api, entry),
    logged.behavior.id ?? removeBehavior(api, entry),
  ]);
}

function isAsMadeBy(entry: Stamps, parent: Stamps & { archived: boolean }): boolean {
  const age = Date.parse(entry.createdAt) - Date.parse(parent.createdAt);
  const isUntouched = parent.updatedAt === parent.createdAt && !parent.archived;
  return isUntouched && Math.abs(age) < SAME_REQUEST_MS;
}

async function removeTrigger(api: Api, entry: Schemas['EntryDto']): Promise<void> {
  const { record, version } = await readTrigger(api, entry.triggerId, shortTimeout());
  if (!isAsMadeBy(entry, record) || record.description || record.category || record.plan) return;
  const params = { path: { id: record.id }, header: { 'If-Match': version } };
  await api.DELETE('/api/v1/triggers/{id}', { params, ...shortTimeout() });
}

async function removeBehavior(api: Api, entry: Schemas['EntryDto']): Promise<void> {
  const { record, version } = await readBehavior(api, entry.behaviorId, shortTimeout());
  if (!isAsMadeBy(entry, record) || record.description || record.goal) return;
  if (record.visibility !== 'private' || (await isInAPlan(api, entry.behaviorId))) return;
  const params = { path: { id: record.id }, header: { 'If-Match': version } };
  await api.DELETE('/api/v1/behaviors/{id}', { params, ...shortTimeout() });
}

/** Deleting a behavior would take such a plan with it. */
async function isInAPlan(api: Api, behaviorId: string): Promise<boolean> {
  const { data, truncated } = await dataOf(api.GET('/api/v1/insights/plans', shortTimeout()));
  return truncated || data.some(({ behavior }) => behavior.id === behaviorId);
}
