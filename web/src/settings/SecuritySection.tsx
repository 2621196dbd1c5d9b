import { plural, t } from '@lingui/core/macro';
import { KeyRound, LifeBuoy, Link2, ShieldCheck, ShieldPlus, Unlink2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DialogName } from '../security/use-account-dialog';
import { useSecurity } from '../security/use-security';
import { useGoToProvider } from '../security/use-sign-on';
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
    <Section title={t`Security`}>
      <Loaded query={query} rows={2}>
        {({ hasPassword, hasSecondFactor, recoveryCodesLeft, hasSingleSignOn, provider }) => (
          <ul className="card flush divided">
            <SettingRow
              icon={KeyRound}
              label={hasPassword ? t`Change password` : t`Set a password`}
              hint={
                hasPassword
                  ? t`It logs out your other devices`
                  : t`A way in while your provider is down`
              }
              action={opening('password')}
            />
            {hasSecondFactor ? (
              <>
                <SettingRow
                  icon={ShieldCheck}
                  label={t`Second factor is on`}
                  hint={t`Remove it, or move it to a new phone`}
                  action={opening('remove second factor')}
                />
                <SettingRow
                  icon={LifeBuoy}
                  label={t`New recovery codes`}
                  hint={t({
                    message: plural(recoveryCodesLeft, { other: 'You have # left' }),
                    comment: 'Recovery codes.',
                  })}
                  action={opening('recovery codes')}
                />
              </>
            ) : (
              <SettingRow
                icon={ShieldPlus}
                label={t`Add a second factor`}
                hint={t`A code from your phone, at each login`}
                action={opening('add second factor')}
              />
            )}
            {hasSingleSignOn && (
              <SettingRow
                icon={Unlink2}
                label={
                  provider === null ? t`Connected to single sign-on` : t`Connected to ${provider}`
                }
                hint={hasPassword ? t`Disconnect it` : t`To disconnect it, first set a password`}
                action={opening(hasPassword ? 'disconnect' : 'password')}
              />
            )}
            {!hasSingleSignOn && provider !== null && (
              <SettingRow
                icon={Link2}
                label={t`Connect ${provider}`}
                hint={t`Log in there, in place of your password`}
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
