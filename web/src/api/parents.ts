// Requests about one trigger or behavior that several features make.
import { type Api, versionedDataOf } from './client';
import type { Behavior, Schemas, Trigger } from './types';

/** Otherwise the answer would hold every entry under the record. */
export const WITHOUT_ENTRIES = {
  trigger: { exclude: 'behaviors' },
  behavior: { exclude: 'triggers' },
};

export function readTrigger(
  api: Api,
  id: string,
  options?: { signal: AbortSignal },
): Promise<{ record: Trigger; version: string }> {
  const params = { path: { id }, query: WITHOUT_ENTRIES.trigger };
  return versionedDataOf(api.GET('/api/v1/triggers/{id}', { params, ...options }));
}

export function readBehavior(
  api: Api,
  id: string,
  options?: { signal: AbortSignal },
): Promise<{ record: Behavior; version: string }> {
  const params = { path: { id }, query: WITHOUT_ENTRIES.behavior };
  return versionedDataOf(api.GET('/api/v1/behaviors/{id}', { params, ...options }));
}

/** The parameters of a write to one record, whose answer is not needed. */
export function writeParams(
  id: string,
  version?: string,
): { path: { id: string }; query: { only: string }; header: { 'If-Match'?: string } } {
  return { path: { id }, query: { only: 'id' }, header: { 'If-Match': version } };
}

/** Null removes it. */
export function writePlan(
  api: Api,
  triggerId: string,
  plan: Schemas['PlanInputDto'] | null,
  version: string,
): Promise<unknown> {
  const url = '/api/v1/triggers/{id}/plan';
  const { path, header, query } = writeParams(triggerId, version);
  return plan
    ? api.PUT(url, { params: { path, header, query }, body: plan })
    : api.DELETE(url, { params: { path, header } });
}
