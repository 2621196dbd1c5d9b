import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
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
  const behavior = <Name of={parent} />;
  const common = { submission: change, onClose };

  if (change.variables ? change.variables === 'private' : parent.visibility === 'shared') {
    return (
      <FormDialog
        title={t`Make it private?`}
        submitLabel={t`Make private`}
        onSubmit={() => {
          change.mutate('private');
        }}
        {...common}
      >
        <p>
          <Trans>
            {behavior} leaves the catalogue. That is possible only while nobody else uses it.
          </Trans>
        </p>
      </FormDialog>
    );
  }
  return (
    <FormDialog
      title={t`Share this behavior?`}
      submitLabel={t`Share`}
      onSubmit={() => {
        change.mutate('shared');
      }}
      {...common}
    >
      {change.data === false && (
        <Notice role="alert">
          <Trans>
            This was changed on another device meanwhile, and is not shared yet. Read it again.
          </Trans>
        </Notice>
      )}
      <div className="card stack">
        {behavior}
        {parent.description && <UserLines>{parent.description}</UserLines>}
      </div>
      <ul className="points">
        <li>
          <Trans>
            Everyone with an account on this server can read this name and description, and log with
            it.
          </Trans>
        </li>
        <li>
          <Trans>They do not see who shared it, nor any of your entries, triggers or goals.</Trans>
        </li>
        <li>
          <Trans>
            While someone else uses it, you cannot rename it, delete it or take it back.
          </Trans>
        </li>
      </ul>
    </FormDialog>
  );
}
