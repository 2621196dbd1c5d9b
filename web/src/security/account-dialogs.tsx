import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { PasswordField } from '../ui/fields';
import { useToast } from '../ui/Toasts';
import { ReauthDialog } from './ReauthDialog';
import { useChangePassword } from './use-change-password';
import { useDeleteAccount } from './use-delete-account';
import { useSecurity } from './use-security';

export function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const toast = useToast();
  const isFirst = useSecurity().data?.hasPassword === false;
  const [newPassword, setNewPassword] = useState('');
  const change = useChangePassword((_result, { currentPassword }) => {
    onClose();
    toast({
      message:
        currentPassword === undefined ? t`Your password is set.` : t`Your password is changed.`,
    });
  });
  return (
    <ReauthDialog
      name="password"
      title={isFirst ? t`Set a password` : t`Change password`}
      submitLabel={
        isFirst
          ? t({ message: `Set`, context: 'password' })
          : t({ message: `Change`, context: 'password' })
      }
      passwordLabel={t`Current password`}
      submission={change}
      onSubmit={(password) => {
        change.mutate({ currentPassword: password, newPassword });
      }}
      onClose={onClose}
    >
      <PasswordField
        label={t`New password`}
        autoComplete="new-password"
        hint={t`At least 8 characters. Your other logins end. API tokens and reminders to ntfy go on working.`}
        value={newPassword}
        onChange={setNewPassword}
      />
    </ReauthDialog>
  );
}

export function DeleteAccountDialog({ onClose }: { onClose: () => void }): ReactNode {
  const remove = useDeleteAccount();
  return (
    <ReauthDialog
      name="delete"
      title={t`Delete your account?`}
      submitLabel={t`Delete for good`}
      isDestructive
      intro={
        <p>
          <Trans>
            Your entries, triggers, goals and private behaviors are erased at once, and nothing here
            can bring them back. Export first if you may want them. A behavior that you shared stays
            while others use it.
          </Trans>
        </p>
      }
      submission={remove}
      onSubmit={(password) => {
        remove.mutate({ password });
      }}
      onClose={onClose}
    />
  );
}
