import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatInstant } from '../time/format';
import { Button } from '../ui/Button';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { ShowMoreList } from '../ui/ShowMoreList';
import { Loaded } from '../ui/states';
import { deviceName } from './device-name';
import { useEndLogin, useEndOtherLogins, useLogins } from './use-logins';

export function LoginsSection(): ReactNode {
  const query = useLogins();
  const end = useEndLogin();
  const endOthers = useEndOtherLogins();
  const endOthersButton = (query.data?.data.length ?? 0) > 2 && (
    <Button
      variant="quiet"
      onClick={() => {
        endOthers.mutate();
      }}
    >
      <Trans>End all others</Trans>
    </Button>
  );

  return (
    <Section title={t`Logins`} aside={endOthersButton}>
      <Loaded query={query} rows={1}>
        {({ data }) => (
          <ShowMoreList
            items={data.toSorted((a, b) => Number(b.current) - Number(a.current))}
            count={4}
          >
            {(logins) => (
              <ul className="card flush divided">
                {logins.map((login) => (
                  <LoginRow
                    key={login.id}
                    login={login}
                    isEnding={end.isPending}
                    onEnd={() => {
                      end.mutate(login.id);
                    }}
                  />
                ))}
              </ul>
            )}
          </ShowMoreList>
        )}
      </Loaded>
      <ErrorNotice error={end.error ?? endOthers.error} />
    </Section>
  );
}

interface RowProps {
  login: Schemas['SessionListDto']['data'][number];
  isEnding: boolean;
  onEnd: () => void;
}

function LoginRow({ login, isEnding, onEnd }: RowProps): ReactNode {
  const name = deviceName(login.userAgent);
  const lastActiveAt = <bdi>{formatInstant(login.updatedAt)}</bdi>;
  const endsAt = <bdi>{formatInstant(login.endsAt)}</bdi>;
  return (
    <li className="item">
      <p className="grow">
        <span>{name}</span>
        <span className="small">
          <Trans>Active {lastActiveAt}</Trans>
        </span>
        <span className="small">
          <Trans>Ends by {endsAt}</Trans>
        </span>
      </p>
      {login.current ? (
        <span className="tag cool">
          <Trans comment="Marks the login of this device.">This one</Trans>
        </span>
      ) : (
        <Button
          variant="quiet"
          aria-label={t({
            message: `End the login of ${name}`,
            comment:
              'The name is a label such as “Chrome on Android” or “An unknown device”. Set it apart if your grammar needs that.',
          })}
          disabled={isEnding}
          onClick={onEnd}
        >
          <Trans context="ends a login">End</Trans>
        </Button>
      )}
    </li>
  );
}
