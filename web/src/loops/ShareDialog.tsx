import type { ReactNode } from 'react';
import type { Behavior } from '../api/types';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { Notice } from '../ui/Notice';
import { UserLines } from '../ui/UserText';
import type { DialogProps } from './records';
import { useSetVisibility } from './use-parent-actions';

export function ShareDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const change = useSetVisibility(parent, onClose);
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
