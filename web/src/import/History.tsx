import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { formatEntryCount } from '../text/numbers';
import { separator } from '../text/sentences';
import { formatInstant } from '../time/format';
import { Button } from '../ui/Button';
import { MorePages } from '../ui/MorePages';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { nameOfFormat } from './options';
import { UndoDialog } from './UndoDialog';
import { useImports } from './use-imports';

function undoLabel(dateAndTime: string): string {
  return t`Undo the import of ${dateAndTime}`;
}

export function History(): ReactNode {
  const [undoing, setUndoing] = useState<string>();
  const query = useImports();
  const imports = query.data?.pages.flatMap(({ data }) => data);
  const close = (): void => {
    setUndoing(undefined);
  };

  if (imports?.length === 0) return null;
  return (
    <Section title={t`Your imports`}>
      <Loaded query={query} rows={1}>
        {() => (
          <ul className="card flush divided">
            {imports?.map(({ id, format, createdAt, created }) => (
              <li key={id} className="item">
                <p className="grow">
                  {nameOfFormat(format)}
                  <span className="small">
                    {formatEntryCount(created.entries)}
                    {separator()}
                    <bdi>{formatInstant(createdAt)}</bdi>
                  </span>
                </p>
                <Button
                  variant="quiet"
                  aria-label={undoLabel(formatInstant(createdAt))}
                  onClick={() => {
                    setUndoing(id);
                  }}
                >
                  <Trans>Undo</Trans>
                </Button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <MorePages query={query} />
      {undoing && <UndoDialog id={undoing} onDone={close} onClose={close} />}
    </Section>
  );
}
