import { type ReactNode, useState } from 'react';
import { UserText } from '../ui/UserText';
import { EndOtherLogins } from './EndOtherLogins';
import { ReauthDialog } from './ReauthDialog';
import { useSecurity } from './use-security';
import { useConnectProvider, useDisconnectProvider } from './use-sign-on';

function Provider(): ReactNode {
  return <bdi>{useSecurity().data?.provider ?? 'your provider'}</bdi>;
}

interface ConnectProps {
  nameAtProvider: string | null;
  onClose: () => void;
}

/** For when the person is back from the provider. */
export function ConnectDialog({ nameAtProvider, onClose }: ConnectProps): ReactNode {
  const connect = useConnectProvider(onClose);
  return (
    <ReauthDialog
      name="connect"
      title={
        <>
          Connect <Provider />?
        </>
      }
      submitLabel="Connect"
      passwordLabel="Your journal’s password"
      intro={
        <p>
          Whoever can sign in there as{' '}
          {nameAtProvider === null ? (
            'you'
          ) : (
            <strong>
              <UserText>{nameAtProvider}</UserText>
            </strong>
          )}{' '}
          can then open your journal without its password. A second factor still applies.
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
  return (
    <ReauthDialog
      name="disconnect"
      title={
        <>
          Disconnect <Provider />?
        </>
      }
      submitLabel="Disconnect"
      isDestructive
      intro={<p>You will log in with your password alone.</p>}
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
