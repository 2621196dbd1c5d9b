import type { ReactNode } from 'react';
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
      End all others
    </Button>
  );

  return (
    <Section title="Logins" aside={endOthersButton}>
      <Loaded query={query} rows={1}>
        {({ data }) => (
          <ShowMoreList
            items={data.toSorted((a, b) => Number(b.current) - Number(a.current))}
            count={4}
          >
            {(logins) => (
              <ul className="card flush divided">
                {logins.map(({ id, userAgent, updatedAt, endsAt, current }) => (
                  <li key={id} className="item">
                    <p className="grow">
                      <bdi>{deviceName(userAgent)}</bdi>
                      <span className="small">
                        Active <bdi>{formatInstant(updatedAt)}</bdi>
                      </span>
                      <span className="small">
                        Ends by <bdi>{formatInstant(endsAt)}</bdi>
                      </span>
                    </p>
                    {current ? (
                      <span className="tag cool">This one</span>
                    ) : (
                      <Button
                        variant="quiet"
                        aria-label={`End the login of ${deviceName(userAgent)}`}
                        disabled={end.isPending}
                        onClick={() => {
                          end.mutate(id);
                        }}
                      >
                        End
                      </Button>
                    )}
                  </li>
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
