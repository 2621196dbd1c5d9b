import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { Name } from '../ui/Name';
import { EndOtherLogins } from './EndOtherLogins';
import { ReauthDialog } from './ReauthDialog';
import { useSecurity } from './use-security';
import { useConnectProvider, useDisconnectProvider } from './use-sign-on';

function useProviderName(): ReactNode {
  const name = useSecurity().data?.provider;
  return name && <bdi>{name}</bdi>;
}

interface ConnectProps {
  nameAtProvider: string | null;
  onClose: () => void;
}

/** For when the person is back from the provider. */
export function ConnectDialog({ nameAtProvider, onClose }: ConnectProps): ReactNode {
  const connect = useConnectProvider(onClose);
  const provider = useProviderName();
  const username = nameAtProvider !== null && <Name of={{ name: nameAtProvider }} />;
  return (
    <ReauthDialog
      name="connect"
      title={provider ? <Trans>Connect {provider}?</Trans> : t`Connect your provider?`}
      submitLabel={t`Connect`}
      passwordLabel={t`Your journal’s password`}
      intro={
        <p>
          {username ? (
            <Trans>
              Whoever can sign in there as {username} can then open your journal without its
              password. A second factor still applies.
            </Trans>
          ) : (
            <Trans>
              Whoever can sign in there as you can then open your journal without its password. A
              second factor still applies.
            </Trans>
          )}
        </p>
      }
      submission={connect}
      onSubmit={(password) => {
        connect.mutate({ password });
      }}
      onClose={onClose}
    />
  );
}

export function DisconnectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [endOtherLogins, setEndOtherLogins] = useState(false);
  const disconnect = useDisconnectProvider(onClose);
  const provider = useProviderName();
  return (
    <ReauthDialog
      name="disconnect"
      title={provider ? <Trans>Disconnect {provider}?</Trans> : t`Disconnect your provider?`}
      submitLabel={t`Disconnect`}
      isDestructive
      intro={
        <p>
          <Trans>You will log in with your password alone.</Trans>
        </p>
      }
      submission={disconnect}
      onSubmit={(password) => {
        disconnect.mutate({ password, endOtherLogins });
      }}
      onClose={onClose}
    >
      <EndOtherLogins value={endOtherLogins} onChange={setEndOtherLogins} />
    </ReauthDialog>
  );
}
