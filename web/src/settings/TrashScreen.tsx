import { Trash } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { dataOf } from '../api/client';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { usePages } from '../api/use-pages';
import { useWrite } from '../api/use-write';
import { useApi } from '../session/context';
import { capitalized } from '../text/names';
import { countedEntries } from '../text/numbers';
import { formatInstant } from '../time/format';
import { FormDialog } from '../ui/FormDialog';
import { MorePages } from '../ui/MorePages';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { BackLink, Screen } from '../ui/Screen';
import { Empty, Loaded } from '../ui/states';
import { useToast } from '../ui/Toasts';

type Item = Schemas['TrashItemDto'];

export default function TrashScreen(): ReactNode {
  const api = useApi();
  const toast = useToast();
  const [doomed, setDoomed] = useState<Item | 'all'>();
  const query = usePages(queryKeys.trash, (cursor) =>
    dataOf(api.GET('/api/v1/trash', { params: { query: { cursor } } })),
  );
  const items = query.data?.pages.flatMap(({ data }) => data) ?? [];
  const restore = useWrite(
    affectedBy.journal,
    (id: string) => api.POST('/api/v1/trash/{id}/restore', { params: { path: { id } } }),
    () => {
      toast({ message: 'Restored.' });
    },
  );

  const emptyAll = items.length > 0 && (
    <button
      type="button"
      className="button danger"
      onClick={() => {
        setDoomed('all');
      }}
    >
      Empty the trash
    </button>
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
                      {item.type !== 'entry' && ` with ${countedEntries(item.entries)}`}, deleted{' '}
                      <bdi>{formatInstant(item.deletedAt)}</bdi>
                    </span>
                  </p>
                  <button
                    type="button"
                    className="button quiet"
                    aria-label={`Restore ${item.label}`}
                    translate="no"
                    disabled={restore.isPending}
                    onClick={() => {
                      restore.mutate(item.id);
                    }}
                  >
                    <span translate="yes">Restore</span>
                  </button>
                  <button
                    type="button"
                    className="button icon"
                    aria-label={`Delete ${item.label} for good`}
                    translate="no"
                    onClick={() => {
                      setDoomed(item);
                    }}
                  >
                    <Trash />
                  </button>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      <MorePages query={query} onScroll />
      {doomed && (
        <EraseDialog
          doomed={doomed}
          onClose={() => {
            setDoomed(undefined);
          }}
        />
      )}
    </Screen>
  );
}

function EraseDialog({
  doomed,
  onClose,
}: {
  doomed: Item | 'all';
  onClose: () => void;
}): ReactNode {
  const api = useApi();
  const erase = useWrite(
    affectedBy.emptyingTrash,
    () =>
      doomed === 'all'
        ? api.DELETE('/api/v1/trash')
        : api.DELETE('/api/v1/trash/{id}', { params: { path: { id: doomed.id } } }),
    onClose,
  );
  return (
    <FormDialog
      title="Delete for good?"
      submitLabel="Delete for good"
      isFinal
      submission={erase}
      onSubmit={() => {
        erase.mutate();
      }}
      onClose={onClose}
    >
      <p>
        {doomed === 'all' ? 'Everything in the trash' : <Name of={{ name: doomed.label }} />} will
        be erased, and cannot be restored.
      </p>
    </FormDialog>
  );
}
