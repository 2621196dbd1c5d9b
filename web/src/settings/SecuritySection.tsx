import { KeyRound, LifeBuoy, Link2, ShieldCheck, ShieldPlus, Unlink2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DialogName } from '../security/use-account-dialog';
import { useSecurity } from '../security/use-security';
import { useGoToProvider } from '../security/use-sign-on';
import { formatNumber } from '../text/numbers';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { SettingRow } from './SettingRow';

export function SecuritySection({ onOpen }: { onOpen: (name: DialogName) => void }): ReactNode {
  const query = useSecurity();
  const connect = useGoToProvider('connect');
  const opening = (name: DialogName) => (): void => {
    onOpen(name);
  };

  return (
    <Section title="Security">
      <Loaded query={query} rows={2}>
        {({ hasPassword, hasSecondFactor, recoveryCodesLeft, hasSingleSignOn, provider }) => (
          <ul className="card flush divided">
            <SettingRow
              icon={KeyRound}
              label={hasPassword ? 'Change password' : 'Set a password'}
              hint={
                hasPassword
                  ? 'It logs out your other devices'
                  : 'A way in while your provider is down'
              }
              action={opening('password')}
            />
            {hasSecondFactor ? (
              <>
                <SettingRow
                  icon={ShieldCheck}
                  label="Second factor is on"
                  hint="Remove it, or move it to a new phone"
                  action={opening('remove second factor')}
                />
                <SettingRow
                  icon={LifeBuoy}
                  label="New recovery codes"
                  hint={`You have ${formatNumber(recoveryCodesLeft)} left`}
                  action={opening('recovery codes')}
                />
              </>
            ) : (
              <SettingRow
                icon={ShieldPlus}
                label="Add a second factor"
                hint="A code from your phone, at each login"
                action={opening('add second factor')}
              />
            )}
            {hasSingleSignOn && (
              <SettingRow
                icon={Unlink2}
                label={`Connected to ${provider ?? 'single sign-on'}`}
                hint={hasPassword ? 'Disconnect it' : 'To disconnect it, first set a password'}
                action={opening(hasPassword ? 'disconnect' : 'password')}
              />
            )}
            {!hasSingleSignOn && provider !== null && (
              <SettingRow
                icon={Link2}
                label={`Connect ${provider}`}
                hint="Log in there, in place of your password"
                action={() => {
                  connect.mutate();
                }}
              />
            )}
          </ul>
        )}
      </Loaded>
      <ErrorNotice error={connect.error} />
    </Section>
  );
}
