import { Trash } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { capitalized } from '../text/names';
import { formatEntryCount } from '../text/numbers';
import { formatInstant } from '../time/format';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { MorePages } from '../ui/MorePages';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { BackLink, Screen } from '../ui/Screen';
import { Empty, Loaded } from '../ui/states';
import { useToast } from '../ui/Toasts';
import { type TrashItem, useEraseFromTrash, useRestoreFromTrash, useTrash } from './use-trash';

export default function TrashScreen(): ReactNode {
  const toast = useToast();
  const [toErase, setToErase] = useState<TrashItem | 'all'>();
  const query = useTrash();
  const items = query.data?.pages.flatMap(({ data }) => data) ?? [];
  const restore = useRestoreFromTrash(() => {
    toast({ message: 'Restored.' });
  });

  const emptyAll = items.length > 0 && (
    <Button
      isDestructive
      onClick={() => {
        setToErase('all');
      }}
    >
      Empty the trash
    </Button>
  );
  return (
    <Screen title="Trash" above={<BackLink to="/settings">Settings</BackLink>} action={emptyAll}>
      <ErrorNotice error={restore.error} />
      <Loaded query={query}>
        {() =>
          items.length === 0 ? (
            <Empty icon={Trash} title="The trash is empty">
              What you delete waits here for 30 days, in case you change your mind.
            </Empty>
          ) : (
            <ul className="card flush divided">
              {items.map((item) => (
                <li key={item.id} className="item">
                  <p className="grow">
                    <Name of={{ name: item.label }} />
                    <span className="small">
                      {capitalized(item.type)}
                      {item.type !== 'entry' && ` with ${formatEntryCount(item.entries)}`}, deleted{' '}
                      <bdi>{formatInstant(item.deletedAt)}</bdi>
                    </span>
                  </p>
                  <Button
                    variant="quiet"
                    aria-label={`Restore ${item.label}`}
                    translate="no"
                    disabled={restore.isPending}
                    onClick={() => {
                      restore.mutate(item.id);
                    }}
                  >
                    <span translate="yes">Restore</span>
                  </Button>
                  <Button
                    variant="icon"
                    aria-label={`Delete ${item.label} for good`}
                    translate="no"
                    onClick={() => {
                      setToErase(item);
                    }}
                  >
                    <Trash />
                  </Button>
                </li>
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

function EraseDialog({
  toErase,
  onClose,
}: {
  toErase: TrashItem | 'all';
  onClose: () => void;
}): ReactNode {
  const erase = useEraseFromTrash(onClose);
  return (
    <FormDialog
      title="Delete for good?"
      submitLabel="Delete for good"
      isDestructive
      submission={erase}
      onSubmit={() => {
        erase.mutate(toErase);
      }}
      onClose={onClose}
    >
      <p>
        {toErase === 'all' ? 'Everything in the trash' : <Name of={{ name: toErase.label }} />} will
        be erased, and cannot be restored.
      </p>
    </FormDialog>
  );
}
