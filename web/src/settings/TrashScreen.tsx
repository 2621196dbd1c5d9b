import { t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import { Trash } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isolated } from '../text/sentences';
import { formatInstant } from '../time/format';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { MorePages } from '../ui/MorePages';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { BackLink, Screen } from '../ui/Screen';
import { Empty, Loaded } from '../ui/states';
import { useToast } from '../ui/Toasts';
import { UserText } from '../ui/UserText';
import { type TrashItem, useEraseFromTrash, useRestoreFromTrash, useTrash } from './use-trash';

export default function TrashScreen(): ReactNode {
  const toast = useToast();
  const [toErase, setToErase] = useState<TrashItem | 'all'>();
  const query = useTrash();
  const items = query.data?.pages.flatMap(({ data }) => data) ?? [];
  const restore = useRestoreFromTrash(() => {
    toast({ message: t`Restored.` });
  });

  const emptyAll = items.length > 0 && (
    <Button
      isDestructive
      onClick={() => {
        setToErase('all');
      }}
    >
      <Trans>Empty the trash</Trans>
    </Button>
  );
  return (
    <Screen
      title={t`Trash`}
      above={<BackLink to="/settings">{t`Settings`}</BackLink>}
      action={emptyAll}
    >
      <ErrorNotice error={restore.error} />
      <Loaded query={query}>
        {() =>
          items.length === 0 ? (
            <Empty icon={Trash} title={t`The trash is empty`}>
              <Trans>What you delete waits here for 30 days, in case you change your mind.</Trans>
            </Empty>
          ) : (
            <ul className="card flush divided">
              {items.map((item) => (
                <TrashRow
                  key={item.id}
                  item={item}
                  isRestoring={restore.isPending}
                  onRestore={() => {
                    restore.mutate(item.id);
                  }}
                  onErase={() => {
                    setToErase(item);
                  }}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
      <MorePages query={query} onScroll />
      {toErase && (
        <EraseDialog
          toErase={toErase}
          onClose={() => {
            setToErase(undefined);
          }}
        />
      )}
    </Screen>
  );
}

interface RowProps {
  item: TrashItem;
  isRestoring: boolean;
  onRestore: () => void;
  onErase: () => void;
}

function TrashRow({ item, isRestoring, onRestore, onErase }: RowProps): ReactNode {
  const name = isolated(item.label);
  return (
    <li className="item wraps">
      <p className="grow">
        <Label item={item} />
        <span className="small">{describeItem(item)}</span>
      </p>
      <div className="row">
        <Button
          variant="quiet"
          aria-label={t`Restore ${name}`}
          translate="no"
          disabled={isRestoring}
          onClick={onRestore}
        >
          <span translate="yes">
            <Trans>Restore</Trans>
          </span>
        </Button>
        <Button
          variant="icon"
          aria-label={t`Delete ${name} for good`}
          translate="no"
          onClick={onErase}
        >
          <Trash />
        </Button>
      </div>
    </li>
  );
}

/** The server joins an entry's names with an arrow, which has to turn with the page. */
function Label({ item }: Pick<RowProps, 'item'>): ReactNode {
  if (item.type !== 'entry') return <Name of={{ name: item.label }} />;
  const [trigger = '', ...behavior] = item.label.split(' → ');
  const triggerName = <UserText>{trigger}</UserText>;
  const behaviorName = <UserText>{behavior.join(' → ')}</UserText>;
  return (
    <strong>
      <Trans comment="The arrow points from the trigger to the behavior.">
        {triggerName} → {behaviorName}
      </Trans>
    </strong>
  );
}

function describeItem({ type, entries, deletedAt }: TrashItem): ReactNode {
  const dayAndTime = <bdi>{formatInstant(deletedAt)}</bdi>;
  switch (type) {
    case 'entry':
      return <Trans>Entry, deleted {dayAndTime}</Trans>;
    case 'trigger':
      return (
        <Trans>
          Trigger with <Plural value={entries} one="# entry" other="# entries" />, deleted{' '}
          {dayAndTime}
        </Trans>
      );
    case 'behavior':
      return (
        <Trans>
          Behavior with <Plural value={entries} one="# entry" other="# entries" />, deleted{' '}
          {dayAndTime}
        </Trans>
      );
  }
}

function EraseDialog({
  toErase,
  onClose,
}: {
  toErase: TrashItem | 'all';
  onClose: () => void;
}): ReactNode {
  const erase = useEraseFromTrash(onClose);
  const name = toErase !== 'all' && <Label item={toErase} />;
  return (
    <FormDialog
      title={t`Delete for good?`}
      submitLabel={t`Delete for good`}
      isDestructive
      submission={erase}
      onSubmit={() => {
        erase.mutate(toErase);
      }}
      onClose={onClose}
    >
      <p>
        {name ? (
          <Trans>{name} will be erased, and cannot be restored.</Trans>
        ) : (
          <Trans>Everything in the trash will be erased, and cannot be restored.</Trans>
        )}
      </p>
    </FormDialog>
  );
}
