import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { useAccount } from '../session/context';
import { PasswordField } from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import type { DialogName } from './use-account-dialog';
import { useSecurity } from './use-security';
import { useGoToProvider } from './use-sign-on';

interface Props extends Omit<ComponentProps<typeof FormDialog>, 'onSubmit' | 'children'> {
  /** The dialog to come back to from the provider. */
  name: DialogName;
  intro?: ReactNode;
  passwordLabel?: string;
  /** With no password if the account has none. */
  onSubmit: (password: string | undefined) => void;
  /** Further fields. */
  children?: ReactNode;
}

/** A dialog that asks for the password again, or else for a fresh sign-in at the provider. */
export function ReauthDialog(props: Props): ReactNode {
  const { name, intro, passwordLabel = t`Password`, onSubmit, children, ...dialog } = props;
  const { username } = useAccount();
  const { hasPassword = true, confirmed, provider } = useSecurity().data ?? {};
  const [password, setPassword] = useState('');
  const redirect = useGoToProvider(name);

  if (!hasPassword && !confirmed) {
    return (
      <FormDialog
        title={dialog.title}
        submitLabel={t`Sign in again`}
        submission={redirect}
        onSubmit={() => {
          redirect.mutate();
        }}
        onClose={dialog.onClose}
      >
        {intro}
        <p>{askToSignIn(provider)}</p>
      </FormDialog>
    );
  }
  return (
    <FormDialog
      {...dialog}
      onSubmit={() => {
        onSubmit(hasPassword ? password : undefined);
      }}
    >
      {intro}
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" translate="no" value={username} />
      {hasPassword && (
        <PasswordField
          label={passwordLabel}
          autoComplete="current-password"
          value={password}
          onChange={setPassword}
        />
      )}
      {children}
    </FormDialog>
  );
}

function askToSignIn(providerName?: string | null): ReactNode {
  const provider = <bdi>{providerName}</bdi>;
  return providerName ? (
    <Trans>
      To show that it is you, first sign in at {provider} again. You then come back here.
    </Trans>
  ) : (
    <Trans>
      To show that it is you, first sign in at your provider again. You then come back here.
    </Trans>
  );
}
