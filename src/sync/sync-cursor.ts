import type { ChangePosition } from '../store/changes.repository.js';
import type { Revision } from '../database/entities/revision.entity.js';
import { InvalidInput } from '../http/errors/errors.js';
import { hashOf } from '../common/text/hash.js';
import { SYNC_MESSAGES } from './sync.messages.js';

/** Made only of the viewer's own revisions, so that it says nothing of anyone else. */
export interface SyncCursor {
  after: ChangePosition;
  /** The revision at which the client's copy was empty. Earlier deletions are nothing to it. */
  startedAt: number;
  /** The latest revision when the cursor was given out, and a proof of which one that was. */
  issuedAt: number;
  proof: string;
}

/** The same as no cursor, for clients that must send one. */
export const START = 'start';

const CURSOR =
  /^(\d{1,15})\/(behavior|entry|trigger|~)\/([0-9a-f-]{36}|)\/(\d{1,15})\/(\d{1,15})\/([\w-]{43})$/;

/** Past every change of that revision: `~` sorts after each type. */
export function endOf(revision: number): ChangePosition {
  return { revision, type: '~', id: '' };
}

/** A journal that has never been written to has no revision. */
export function proofOf(userId: string, revision: Pick<Revision, 'stamp'> | undefined): string {
  return hashOf(userId, revision?.stamp);
}

export function encodeSyncCursor({ after, startedAt, issuedAt, proof }: SyncCursor): string {
  const parts = [after.revision, after.type, after.id, startedAt, issuedAt, proof];
  return Buffer.from(parts.join('/')).toString('base64url');
}

export function decodeSyncCursor(text: string): SyncCursor {
  const [, revision, type = '', id = '', startedAt, issuedAt, proof = ''] =
    CURSOR.exec(Buffer.from(text, 'base64url').toString()) ?? [];
  const cursor = {
    after: { revision: Number(revision), type, id },
    startedAt: Number(startedAt),
    issuedAt: Number(issuedAt),
    proof,
  };
  if (!proof || encodeSyncCursor(cursor) !== text)
    throw InvalidInput.at('cursor', SYNC_MESSAGES.notSyncCursor());
  return cursor;
}
