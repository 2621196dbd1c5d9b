import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import type { Schemas } from '../api/types';
import { CodeField } from '../ui/CodeField';
import { FormDialog } from '../ui/FormDialog';
import { EndOtherLogins } from './EndOtherLogins';
import { QrCode } from './QrCode';
import { ReauthDialog } from './ReauthDialog';
import { useBeginSecondFactor, useConfirmSecondFactor } from './use-second-factor';
import { useShowRecoveryCodes } from './use-show-recovery-codes';

export function AddSecondFactorDialog({ onClose }: { onClose: () => void }): ReactNode {
  const begin = useBeginSecondFactor();

  if (begin.data) return <ScanStep totp={begin.data} onClose={onClose} />;
  return (
    <ReauthDialog
      name="add second factor"
      title={t`Add a second factor`}
      submitLabel={t`Next`}
      intro={
        <p>
          <Trans>
            Each login will then also need a code from an authenticator app or a password manager.
            API tokens go on working without one.
          </Trans>
        </p>
      }
      submission={begin}
      onSubmit={(password) => {
        begin.mutate({ password });
      }}
      onClose={onClose}
    />
  );
}

interface ScanProps {
  totp: Schemas['TotpSecretDto'];
  onClose: () => void;
}

function ScanStep({ totp: { secret, uri }, onClose }: ScanProps): ReactNode {
  const showRecoveryCodes = useShowRecoveryCodes();
  const [code, setCode] = useState('');
  const [endOtherLogins, setEndOtherLogins] = useState(true);
  const confirm = useConfirmSecondFactor(({ recoveryCodes }) => {
    onClose();
    showRecoveryCodes(recoveryCodes);
  });

  return (
    <FormDialog
      title={t`Scan this with your app`}
      submitLabel={t`Switch on`}
      submission={confirm}
      onSubmit={() => {
        confirm.mutate({ code, endOtherLogins });
      }}
      onClose={onClose}
    >
      <QrCode text={uri} label={t`QR code for your authenticator app`} />
      <div className="field">
        <p className="small">
          <Trans>Or type in this key:</Trans>
        </p>
        <code className="secret" dir="ltr" translate="no">
          {secret.replace(/(.{4})(?!$)/g, '$1 ')}
        </code>
      </div>
      <a className="button" href={uri}>
        <Trans>Open in an app on this device</Trans>
      </a>
      <CodeField isAppOnly value={code} onChange={setCode} />
      <EndOtherLogins value={endOtherLogins} onChange={setEndOtherLogins} />
    </FormDialog>
  );
}
