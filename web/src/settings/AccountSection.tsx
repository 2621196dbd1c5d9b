import { LogOut, UserRoundX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DialogName } from '../security/use-account-dialog';
import { useAccount } from '../session/context';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { SettingRow } from './SettingRow';
import { useLogOut, useLogOutIfSafe } from './use-log-out';

export function AccountSection({ onOpen }: { onOpen: (name: DialogName) => void }): ReactNode {
  const { username } = useAccount();

  const logOut = useLogOut();
  const logOutIfSafe = useLogOutIfSafe();
  const losses = logOutIfSafe.data ?? [];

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
      {losses.length > 0 && (
        <FormDialog
          title="Not everything has been sent"
          submitLabel="Log out anyway"
          isDestructive
          submission={logOut}
          onSubmit={() => {
            logOut.mutate();
          }}
          onClose={logOutIfSafe.reset}
        >
          <p>
            This device holds <strong>{losses.join(' and ')}</strong>. Logging out erases that for
            good.
          </p>
        </FormDialog>
      )}
    </Section>
  );
}
