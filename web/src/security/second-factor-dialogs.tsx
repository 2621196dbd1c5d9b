import { type ReactNode, useState } from 'react';
import { dataOf } from '../api/client';
import { affectedBy } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { useApi } from '../session/context';
import { CodeField } from '../ui/CodeField';
import { EndOtherLogins } from './EndOtherLogins';
import { ProofDialog } from './ProofDialog';
import { useShowRecoveryCodes } from './use-show-recovery-codes';

export function RemoveSecondFactorDialog({ onClose }: { onClose: () => void }): ReactNode {
  const api = useApi();
  const [code, setCode] = useState('');
  const [endOtherLogins, setEndOtherLogins] = useState(false);
  const remove = useWrite(
    affectedBy.security,
    (password: string | undefined) =>
      api.DELETE('/api/v1/auth/totp', { body: { password, code, endOtherLogins } }),
    onClose,
  );
  return (
    <ProofDialog
      name="remove second factor"
      title="Remove the second factor?"
      submitLabel="Remove"
      isFinal
      intro={<p>Logins will need no code. To move to a new phone, remove it and add it again.</p>}
      submission={remove}
      onSubmit={remove.mutate}
      onClose={onClose}
    >
      <CodeField value={code} onChange={setCode} />
      <EndOtherLogins value={endOtherLogins} onChange={setEndOtherLogins} />
    </ProofDialog>
  );
}

export function NewRecoveryCodesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const api = useApi();
  const showRecoveryCodes = useShowRecoveryCodes();
  const [code, setCode] = useState('');
  const renew = useWrite(
    affectedBy.security,
    (password: string | undefined) =>
      dataOf(api.POST('/api/v1/auth/totp/recovery-codes', { body: { password, code } })),
    ({ recoveryCodes }) => {
      onClose();
      showRecoveryCodes(recoveryCodes);
    },
  );

  return (
    <ProofDialog
      name="recovery codes"
      title="New recovery codes"
      submitLabel="Replace"
      intro={<p>The ones that you have now stop working.</p>}
      submission={renew}
      onSubmit={renew.mutate}
      onClose={onClose}
    >
      <CodeField value={code} onChange={setCode} />
    </ProofDialog>
  );
}
