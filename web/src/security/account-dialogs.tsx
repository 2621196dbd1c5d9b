import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { affectedBy } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { useApi, useSession } from '../session/context';
import { PasswordField } from '../ui/fields';
import { useToast } from '../ui/Toasts';
import { ProofDialog } from './ProofDialog';
import { useSecurity } from './use-security';

export function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const api = useApi();
  const toast = useToast();
  const isFirst = useSecurity().data?.hasPassword === false;
  const [newPassword, setNewPassword] = useState('');
  const change = useWrite(
    affectedBy.security,
    (currentPassword: string | undefined) =>
      api.PUT('/api/v1/users/me/password', { body: { currentPassword, newPassword } }),
    (_result, currentPassword) => {
      onClose();
      toast({ message: `Your password is ${currentPassword === undefined ? 'set' : 'changed'}.` });
    },
  );
  return (
    <ProofDialog
      name="password"
      title={isFirst ? 'Set a password' : 'Change password'}
      submitLabel={isFirst ? 'Set' : 'Change'}
      passwordLabel="Current password"
      submission={change}
      onSubmit={change.mutate}
      onClose={onClose}
    >
      <PasswordField
        label="New password"
        autoComplete="new-password"
        hint="At least 8 characters. Your other logins end, and API tokens go on working."
        value={newPassword}
        onChange={setNewPassword}
      />
    </ProofDialog>
  );
}

export function DeleteAccountDialog({ onClose }: { onClose: () => void }): ReactNode {
  const session = useSession();
  const remove = useMutation({
    mutationFn: async (password: string | undefined) => {
      await session.api.DELETE('/api/v1/users/me', { body: { password } });
      await session.logOut();
    },
  });
  return (
    <ProofDialog
      name="delete"
      title="Delete your account?"
      submitLabel="Delete for good"
      isFinal
      intro={
        <p>
          Your entries, triggers, goals and private behaviors are erased at once, and nothing here
          can bring them back. Export first if you may want them. A behavior that you shared stays
          while others use it.
        </p>
      }
      submission={remove}
      onSubmit={remove.mutate}
      onClose={onClose}
    />
  );
}
