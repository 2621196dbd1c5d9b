import { v4 as newId } from 'uuid';
import { type Api, dataOf, shortTimeout, versionedDataOf } from '../api/client';
import { hasStatus } from '../api/errors';
import type { ParentKind, Schemas } from '../api/types';
import { type EntryChanges, isSameValue, type Named, valuesOf } from '../model/entry';
import { isEmpty, merge } from '../model/merge';
import { entryOf, isRemoved, type Pending, type Problem } from '../model/pending';
import { removeUnusedParents } from './unused-parents';

/** `again` means that the entry changed meanwhile, here or on the server. */
export type Outcome = 'delivered' | 'again' | Problem;

/** Notes that the changes are about to be sent. False if they are no longer the latest. */
type NoteAttempt = () => Promise<boolean>;

const REFUSALS = [400, 403, 409, 422];

/** Safe to repeat, and to run in two tabs at once. It throws if it is worth trying again later. */
export async function deliver(api: Api, pending: Pending, note: NoteAttempt): Promise<Outcome> {
  try {
    return await takeSteps(api, pending, note);
  } catch (error) {
    if (hasStatus(error, 412)) return 'again';
    if (pending.isNew && pending.fate === 'withdraw' && hasStatus(error, 413, 422))
      return 'delivered';
    if (!hasStatus(error, ...REFUSALS)) throw error;
    const { message, code, params, problems } = error;
    return { kind: 'refused', reason: message, codes: { code, params, problems } };
  }
}

async function takeSteps(api: Api, pending: Pending, note: NoteAttempt): Promise<Outcome> {
  const { id, isNew, fate } = pending;
  if (isNew && fate === 'withdraw' && pending.mayOverwrite.length === 0) return 'delivered';

  // Also before a delete: an earlier attempt may still be on its way, and must find its id used.
  if (isNew && !(await note())) return 'again';
  const wasCreatedNow = isNew && (await create(api, pending));

  const options = { params: { path: { id } }, ...shortTimeout() };
  if (fate === 'restore' && !wasCreatedNow) {
    await unlessMissing(api.POST('/api/v1/trash/{id}/restore', options));
  }
  if (!wasCreatedNow && fate !== 'withdraw' && !isEmpty(pending.changes)) {
    const outcome = await edit(api, pending, note).catch((error: unknown): Outcome => {
      // An edit that does not fit the quota must not hold up the delete that makes room.
      if (isRemoved(pending) && hasStatus(error, 413)) return 'delivered';
      throw error;
    });
    if (outcome !== 'delivered') return outcome;
  }
  if (isRemoved(pending)) await unlessMissing(remove(api, pending));
  return 'delivered';
}

function read(api: Api, id: string): Promise<{ record: Schemas['EntryDto']; version: string }> {
  return versionedDataOf(
    api.GET('/api/v1/entries/{id}', { params: { path: { id } }, ...shortTimeout() }),
  );
}

/** A slip of the thumb leaves nothing behind. What anyone has added to goes to the trash. */
async function remove(api: Api, { id, fate, base }: Pending): Promise<void> {
  const stored = fate === 'withdraw' ? await read(api, id) : undefined;
  const trash = !stored || stored.record.updatedAt !== stored.record.createdAt;
  const params = { path: { id }, query: { trash }, header: { 'If-Match': stored?.version } };
  await api.DELETE('/api/v1/entries/{id}', { params, ...shortTimeout() });
  if (stored) await removeUnusedParents(api, base, stored.record);
}

/** False if the server knew the id already. It then ignores the other fields. */
async function create(api: Api, pending: Pending): Promise<boolean> {
  const { id, values } = entryOf(pending);
  try {
    const { response } = await withParents(values, (body) =>
      api.POST('/api/v1/entries', { body: { ...body, id }, ...shortTimeout() }),
    );
    return response.status === 201;
  } catch (error) {
    if (hasStatus(error, 410)) return false;
    throw error;
  }
}

async function edit(api: Api, pending: Pending, note: NoteAttempt): Promise<Outcome> {
  const { id, base, changes, mayOverwrite } = pending;
  const stored = await unlessMissing(read(api, id));
  if (!stored)
    return isRemoved(pending) ? 'delivered' : { kind: 'deleted elsewhere', newId: newId() };

  const { record, version } = stored;
  const theirs = valuesOf(record, {
    trigger: changes.trigger ? await named(api, 'trigger', record.triggerId) : base.trigger,
    behavior: changes.behavior ? await named(api, 'behavior', record.behaviorId) : base.behavior,
  });
  const known = [{ amount: null, ...base }, ...mayOverwrite];
  const { toWrite, conflicting } = merge(known, changes, theirs, isSameValue);
  if (!isEmpty(conflicting)) return { kind: 'conflict', theirs: conflicting };
  if (isEmpty(toWrite)) return 'delivered';

  if (!(await note())) return 'again';
  const params = { path: { id }, header: { 'If-Match': version } };
  const written = await unlessMissing(
    withParents(toWrite, (body) =>
      api.PATCH('/api/v1/entries/{id}', { params, body, ...shortTimeout() }),
    ),
  );
  return written ? 'delivered' : 'again';
}

function named(api: Api, kind: ParentKind, id: string): Promise<Named> {
  const params = { path: { id }, query: { only: 'id,name' } };
  return dataOf<Named>(api.GET(`/api/v1/${kind}s/{id}`, { params, ...shortTimeout() }));
}

/** An id outlasts a rename, and a name outlasts a merge or a delete. So ids go first, then names. */
async function withParents<Result>(
  { trigger, behavior, ...fields }: EntryChanges,
  send: (body: Schemas['EntryPatchDto']) => Promise<Result>,
): Promise<Result> {
  const bodyWithout = (gone: object): Schemas['EntryPatchDto'] => ({
    ...fields,
    ...(trigger?.id && !('triggerId' in gone)
      ? { triggerId: trigger.id }
      : { triggerName: trigger?.name }),
    ...(behavior?.id && !('behaviorId' in gone)
      ? { behaviorId: behavior.id }
      : { behaviorName: behavior?.name }),
  });
  try {
    return await send(bodyWithout({}));
  } catch (error) {
    if (!hasStatus(error, 422) || !(error.fields.triggerId ?? error.fields.behaviorId)) throw error;
    return send(bodyWithout(error.fields));
  }
}

async function unlessMissing<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}
