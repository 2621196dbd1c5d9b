import { t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import { LogOut, UserRoundX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DialogName } from '../security/use-account-dialog';
import { useAccount } from '../session/context';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { SettingRow } from './SettingRow';
import { type Losses, useLogOut, useLogOutIfSafe } from './use-log-out';

export function AccountSection({ onOpen }: { onOpen: (name: DialogName) => void }): ReactNode {
  const { username } = useAccount();

  const logOut = useLogOut();
  const logOutIfSafe = useLogOutIfSafe();
  const losses = logOutIfSafe.data;

  return (
    <Section title={t`Account`} aside={<Name of={{ name: username }} />}>
      <ul className="card flush divided">
        <SettingRow
          icon={LogOut}
          label={t`Log out`}
          hint={t`It clears what this device holds`}
          action={() => {
            logOutIfSafe.mutate();
          }}
        />
        <SettingRow
          icon={UserRoundX}
          label={t`Delete account`}
          hint={t`With your whole journal, for good`}
          action={() => {
            onOpen('delete');
          }}
        />
      </ul>
      <ErrorNotice error={logOutIfSafe.error} />
      {losses && (
        <FormDialog
          title={t`Not everything has been sent`}
          submitLabel={t`Log out anyway`}
          isDestructive
          submission={logOut}
          onSubmit={() => {
            logOut.mutate();
          }}
          onClose={logOutIfSafe.reset}
        >
          <p>{describeLosses(losses)}</p>
        </FormDialog>
      )}
    </Section>
  );
}

function describeLosses({ unsent, drafts }: Losses): ReactNode {
  if (drafts === 0) {
    return (
      <Trans>
        This device holds{' '}
        <strong>
          <Plural value={unsent} one="# entry not sent yet" other="# entries not sent yet" />
        </strong>
        . Logging out erases that for good.
      </Trans>
    );
  }
  if (unsent === 0) {
    return (
      <Trans>
        This device holds{' '}
        <strong>
          <Plural
            value={drafts}
            one="# edit that was not saved"
            other="# edits that were not saved"
          />
        </strong>
        . Logging out erases that for good.
      </Trans>
    );
  }
  return (
    <Trans>
      This device holds{' '}
      <strong>
        <Plural value={unsent} one="# entry not sent yet" other="# entries not sent yet" /> and{' '}
        <Plural
          value={drafts}
          one="# edit that was not saved"
          other="# edits that were not saved"
        />
      </strong>
      . Logging out erases that for good.
    </Trans>
  );
}
