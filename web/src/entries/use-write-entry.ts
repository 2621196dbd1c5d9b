import { useMutation } from '@tanstack/react-query';
import type { Mutation } from '../api/use-write';
import type { Entry, EntryChanges } from '../model/entry';
import { isEmpty } from '../model/merge';
import { useOutbox } from '../session/context';

/** Puts an edit or a delete into the outbox. After a delete, `onDone` gets a way to undo it. */
export function useWriteEntry(
  entry: Entry,
  onDone: (undoDelete?: () => Promise<void>) => void,
): Mutation<void, EntryChanges | 'delete'> {
  const outbox = useOutbox();
  return useMutation({
    mutationFn: async (change) => {
      if (change === 'delete') await outbox.trash(entry);
      else if (!isEmpty(change)) await outbox.edit(entry, change);
    },
    onSuccess: (_, change) => {
      onDone(change === 'delete' ? () => outbox.restore(entry) : undefined);
    },
  });
}
