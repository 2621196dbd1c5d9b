import { useMutation } from '@tanstack/react-query';
import type { Mutation } from '../api/use-write';
import { PICKED_DRAFTS } from '../model/draft-keys';
import { useSession } from '../session/context';

export function useLogOut(): Mutation {
  const session = useSession();
  return useMutation({ mutationFn: () => session.logOut() });
}

/** How many entries and edits exist only on this device. */
export interface Losses {
  unsent: number;
  drafts: number;
}

/** Logs out unless that would lose something, and then resolves to what. */
export function useLogOutIfSafe(): Mutation<Losses | null> {
  const session = useSession();
  return useMutation({
    mutationFn: async () => {
      const { outbox, device } = session;
      await session.tryToSendUnsent();
      const unsent = (await outbox.reload()).length;
      const drafts = (await device.readDraftKeys()).filter(
        (key) => !Object.values(PICKED_DRAFTS).includes(key),
      ).length;
      if (unsent + drafts > 0) return { unsent, drafts };
      await session.logOut();
      return null;
    },
  });
}
