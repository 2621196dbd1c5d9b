import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { CodeField } from '../ui/CodeField';
import { EndOtherLogins } from './EndOtherLogins';
import { ReauthDialog } from './ReauthDialog';
import { useRemoveSecondFactor, useRenewRecoveryCodes } from './use-second-factor';
import { useShowRecoveryCodes } from './use-show-recovery-codes';

export function RemoveSecondFactorDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [code, setCode] = useState('');
  const [endOtherLogins, setEndOtherLogins] = useState(false);
  const remove = useRemoveSecondFactor(onClose);
  return (
    <ReauthDialog
      name="remove second factor"
      title={t`Remove the second factor?`}
      submitLabel={t`Remove`}
      isDestructive
      intro={
        <p>
          <Trans>
            Logins will need no code. To move to a new phone, remove it and add it again.
          </Trans>
        </p>
      }
      submission={remove}
      onSubmit={(password) => {
        remove.mutate({ password, code, endOtherLogins });
      }}
      onClose={onClose}
    >
      <CodeField value={code} onChange={setCode} />
      <EndOtherLogins value={endOtherLogins} onChange={setEndOtherLogins} />
    </ReauthDialog>
  );
}

export function NewRecoveryCodesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const showRecoveryCodes = useShowRecoveryCodes();
  const [code, setCode] = useState('');
  const renew = useRenewRecoveryCodes(({ recoveryCodes }) => {
    onClose();
    showRecoveryCodes(recoveryCodes);
  });

  return (
    <ReauthDialog
      name="recovery codes"
      title={t`New recovery codes`}
      submitLabel={t`Replace`}
      intro={
        <p>
          <Trans>The ones that you have now stop working.</Trans>
        </p>
      }
      submission={renew}
      onSubmit={(password) => {
        renew.mutate({ password, code });
      }}
      onClose={onClose}
    >
      <CodeField value={code} onChange={setCode} />
    </ReauthDialog>
  );
}
