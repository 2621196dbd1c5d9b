import type { ReactNode } from 'react';
import { readBehavior, writeParams } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Behavior } from '../api/types';
import { useWrite } from '../api/use-write';
import { useApi } from '../session/context';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { Notice } from '../ui/Notice';
import { UserLines } from '../ui/UserText';
import type { DialogProps } from './records';

export function ShareDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const api = useApi();

  /** Resolves to whether it was stored. Only the words on the screen are published. */
  async function store(visibility: Behavior['visibility']): Promise<boolean> {
    const { record, version } = await readBehavior(api, parent.id);
    const isAsShown = record.name === parent.name && record.description === parent.description;
    if (visibility === 'shared' && !isAsShown) return false;
    const params = writeParams(parent.id, version);
    await api.PATCH('/api/v1/behaviors/{id}', { params, body: { visibility } });
    return true;
  }

  const change = useWrite(affectedBy.sharing, store, (isStored) => {
    if (isStored) onClose();
  });
  const common = { submission: change, onClose };

  if (change.variables ? change.variables === 'private' : parent.visibility === 'shared') {
    return (
      <FormDialog
        title="Make it private?"
        submitLabel="Make private"
        onSubmit={() => {
          change.mutate('private');
        }}
        {...common}
      >
        <p>
          <Name of={parent} /> leaves the catalogue. That is possible only while nobody else uses
          it.
        </p>
      </FormDialog>
    );
  }
  return (
    <FormDialog
      title="Share this behavior?"
      submitLabel="Share"
      onSubmit={() => {
        change.mutate('shared');
      }}
      {...common}
    >
      {change.data === false && (
        <Notice role="alert">
          This was changed on another device meanwhile, and is not shared yet. Read it again.
        </Notice>
      )}
      <div className="card stack">
        <Name of={parent} />
        {parent.description && <UserLines>{parent.description}</UserLines>}
      </div>
      <ul className="points">
        <li>
          Everyone with an account on this server can read this name and description, and log with
          it.
        </li>
        <li>They do not see who shared it, nor any of your entries, triggers or goals.</li>
        <li>While someone else uses it, you cannot rename it, delete it or take it back.</li>
      </ul>
    </FormDialog>
  );
}
