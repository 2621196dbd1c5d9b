import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { BookOpen, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SERVER_URL } from '../api/server-url';
import { isolated, lineOf } from '../text/sentences';
import { formatInstant } from '../time/format';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { UserText } from '../ui/UserText';
import { NewTokenDialog } from './NewTokenDialog';
import { type Token, useRevokeToken, useTokens } from './use-tokens';

export function TokensSection(): ReactNode {
  const [isCreating, setIsCreating] = useState(false);
  const query = useTokens();

  return (
    <Section title={t`API tokens`}>
      <p className="muted">
        <Trans>A token lets a script or a phone shortcut use your journal.</Trans>
      </p>
      <Loaded query={query} rows={1}>
        {({ data }) =>
          data.length > 0 && (
            <ul className="card flush divided">
              {data.map((token) => (
                <TokenRow key={token.id} token={token} />
              ))}
            </ul>
          )
        }
      </Loaded>
      <div className="row">
        <Button
          onClick={() => {
            setIsCreating(true);
          }}
        >
          <Plus /> <Trans>New token</Trans>
        </Button>
        <a
          className="button quiet"
          href={new URL('docs', SERVER_URL).href}
          target="_blank"
          rel="noreferrer"
        >
          <BookOpen /> <Trans>API docs</Trans>
        </a>
      </div>
      {isCreating && (
        <NewTokenDialog
          onClose={() => {
            setIsCreating(false);
          }}
        />
      )}
    </Section>
  );
}

function TokenRow({ token }: { token: Token }): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const revoke = useRevokeToken(token.id);
  const name = isolated(token.name);
  const tokenName = <Name of={token} />;
  return (
    <li className="item">
      <p className="grow">
        <UserText>{token.name}</UserText>
        <span className="small">{describeToken(token)}</span>
      </p>
      <Button
        variant="quiet"
        aria-label={t`Revoke ${name}`}
        translate="no"
        onClick={() => {
          setIsAsking(true);
        }}
      >
        <span translate="yes">
          <Trans>Revoke</Trans>
        </span>
      </Button>
      {isAsking && (
        <FormDialog
          title={t`Revoke this token?`}
          submitLabel={t`Revoke`}
          isDestructive
          submission={revoke}
          onSubmit={() => {
            revoke.mutate();
          }}
          onClose={() => {
            setIsAsking(false);
          }}
        >
          <p>
            <Trans>Whatever uses {tokenName} stops working at once.</Trans>
          </p>
        </FormDialog>
      )}
    </li>
  );
}

function describeToken({ scope, lastUsedAt, expiresAt }: Token): string {
  const lastUse = lastUsedAt && formatInstant(lastUsedAt);
  const expiry = expiresAt && formatInstant(expiresAt);
  const facts = [
    scope === 'read'
      ? t({ message: `Reads`, comment: 'What an API token may do.' })
      : t`Reads and writes`,
    lastUse
      ? t({ message: `used ${lastUse}`, comment: 'Of an API token, with a date and time.' })
      : t({ message: `never used`, comment: 'Of an API token.' }),
    expiry && t({ message: `until ${expiry}`, comment: 'Of an API token, with a date and time.' }),
  ];
  return lineOf(facts);
}
