import { useMutation } from '@tanstack/react-query';
import type { Mutation } from '../api/use-write';
import { PICKED_DRAFTS } from '../model/draft-keys';
import { useSession } from '../session/context';
import { formatCount, formatEntryCount } from '../text/numbers';
import { waitAtMost } from '../time/wait-at-most';

/** With a poor signal, the question is better than the wait. */
const LAST_TRY_MS = 2000;

export function useLogOut(): Mutation {
  const session = useSession();
  return useMutation({ mutationFn: () => session.logOut() });
}

/** Logs out unless that would lose something. Resolves to a phrase for each kind of loss. */
export function useLogOutIfSafe(): Mutation<string[]> {
  const session = useSession();
  return useMutation({
    mutationFn: async () => {
      const { outbox, device } = session;
      await waitAtMost(LAST_TRY_MS, outbox.send());
      const unsent = (await outbox.reload()).length;
      const drafts = (await device.readDraftKeys()).filter(
        (key) => !Object.values(PICKED_DRAFTS).includes(key),
      ).length;
      if (unsent + drafts === 0) await session.logOut();
      return [
        unsent > 0 && `${formatEntryCount(unsent)} not sent yet`,
        drafts > 0 && formatCount(drafts, 'edit that was not saved', 'edits that were not saved'),
      ].filter((loss) => loss !== false);
    },
  });
}
