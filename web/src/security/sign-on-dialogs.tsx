import { type ReactNode, useState } from 'react';
import { affectedBy } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { useApi } from '../session/context';
import { UserText } from '../ui/UserText';
import { EndOtherLogins } from './EndOtherLogins';
import { ProofDialog } from './ProofDialog';
import { useSecurity } from './use-security';

function Provider(): ReactNode {
  return <bdi>{useSecurity().data?.provider ?? 'your provider'}</bdi>;
}

interface ConnectProps {
  nameAtProvider: string | null;
  onClose: () => void;
}

/** For when the person is back from the provider. */
export function ConnectDialog({ nameAtProvider, onClose }: ConnectProps): ReactNode {
  const api = useApi();
  const connect = useWrite(
    affectedBy.security,
    (password: string | undefined) =>
      api.POST('/api/v1/auth/browser/sso/connection', { body: { password } }),
    onClose,
  );
  return (
    <ProofDialog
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
      onSubmit={connect.mutate}
      onClose={onClose}
    />
  );
}

export function DisconnectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const api = useApi();
  const [endOtherLogins, setEndOtherLogins] = useState(false);
  const disconnect = useWrite(
    affectedBy.security,
    (password: string | undefined) =>
      api.DELETE('/api/v1/auth/browser/sso/connection', { body: { password, endOtherLogins } }),
    onClose,
  );
  return (
    <ProofDialog
      name="disconnect"
      title={
        <>
          Disconnect <Provider />?
        </>
      }
      submitLabel="Disconnect"
      isFinal
      intro={<p>You will log in with your password alone.</p>}
      submission={disconnect}
      onSubmit={disconnect.mutate}
      onClose={onClose}
    >
      <EndOtherLogins value={endOtherLogins} onChange={setEndOtherLogins} />
    </ProofDialog>
  );
}
