import { BookOpen, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SERVER_URL } from '../api/server-url';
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
    <Section title="API tokens">
      <p className="muted">A token lets a script or a phone shortcut use your journal.</p>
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
          <Plus /> New token
        </Button>
        <a
          className="button quiet"
          href={new URL('docs', SERVER_URL).href}
          target="_blank"
          rel="noreferrer"
        >
          <BookOpen /> API docs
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
  const { id, name, scope, lastUsedAt, expiresAt } = token;
  const revoke = useRevokeToken(id);
  const facts = [
    scope === 'read' ? 'Reads' : 'Reads and writes',
    lastUsedAt ? `used ${formatInstant(lastUsedAt)}` : 'never used',
    expiresAt && `until ${formatInstant(expiresAt)}`,
  ];
  return (
    <li className="item">
      <p className="grow">
        <UserText>{name}</UserText>
        <span className="small">{facts.filter(Boolean).join(' · ')}</span>
      </p>
      <Button
        variant="quiet"
        aria-label={`Revoke ${name}`}
        translate="no"
        onClick={() => {
          setIsAsking(true);
        }}
      >
        <span translate="yes">Revoke</span>
      </Button>
      {isAsking && (
        <FormDialog
          title="Revoke this token?"
          submitLabel="Revoke"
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
            Whatever uses <Name of={token} /> stops working at once.
          </p>
        </FormDialog>
      )}
    </li>
  );
}
