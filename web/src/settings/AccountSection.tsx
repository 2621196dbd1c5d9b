import { useMutation } from '@tanstack/react-query';
import { LogOut, UserRoundX } from 'lucide-react';
import type { ReactNode } from 'react';
import { COMPOSER_DRAFT } from '../model/composer-draft';
import type { DialogName } from '../security/use-account-dialog';
import { useAccount, useSession } from '../session/context';
import { counted, countedEntries } from '../text/numbers';
import { atMost } from '../time/at-most';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { SettingRow } from './SettingRow';

/** With a poor signal, the question is better than the wait. */
const LAST_TRY_MS = 2000;

export function AccountSection({ onOpen }: { onOpen: (name: DialogName) => void }): ReactNode {
  const session = useSession();
  const { username } = useAccount();

  const logOut = useMutation({ mutationFn: () => session.logOut() });
  const logOutIfSafe = useMutation({
    mutationFn: async () => {
      const { outbox, device } = session;
      await atMost(LAST_TRY_MS, outbox.send());
      const unsent = (await outbox.reload()).length;
      // A name that was picked and left is nothing that anyone would miss.
      const drafts = (await device.readDraftKeys()).filter((key) => key !== COMPOSER_DRAFT).length;
      if (unsent + drafts === 0) await session.logOut();
      return [
        unsent > 0 && `${countedEntries(unsent)} not sent yet`,
        drafts > 0 && counted(drafts, 'edit that was not saved', 'edits that were not saved'),
      ].filter(Boolean);
    },
  });
  const atStake = logOutIfSafe.data ?? [];

  return (
    <Section title="Account" aside={<Name of={{ name: username }} />}>
      <ul className="card flush divided">
        <SettingRow
          icon={LogOut}
          label="Log out"
          hint="It clears what this device holds"
          action={() => {
            logOutIfSafe.mutate();
          }}
        />
        <SettingRow
          icon={UserRoundX}
          label="Delete account"
          hint="With your whole journal, for good"
          action={() => {
            onOpen('delete');
          }}
        />
      </ul>
      <ErrorNotice error={logOutIfSafe.error} />
      {atStake.length > 0 && (
        <FormDialog
          title="Not everything has been sent"
          submitLabel="Log out anyway"
          isFinal
          submission={logOut}
          onSubmit={() => {
            logOut.mutate();
          }}
          onClose={logOutIfSafe.reset}
        >
          <p>
            This device holds <strong>{atStake.join(' and ')}</strong>. Logging out erases that for
            good.
          </p>
        </FormDialog>
      )}
    </Section>
  );
}
