import { t } from '@lingui/core/macro';
import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountDialog } from '../security/AccountDialog';
import { useAccountDialog } from '../security/use-account-dialog';
import { LanguageField } from '../session/LanguageField';
import { ErrorNotice } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { AccountSection } from './AccountSection';
import { DataSection } from './DataSection';
import { LockSection } from './LockSection';
import { LoginsSection } from './LoginsSection';
import { SecuritySection } from './SecuritySection';
import { SettingRow } from './SettingRow';
import { TimeSection } from './TimeSection';
import { TokensSection } from './TokensSection';

export default function SettingsScreen(): ReactNode {
  const { name, open, close, nameAtProvider, providerError } = useAccountDialog();
  return (
    <Screen title={t`Settings`}>
      <ErrorNotice error={providerError} />
      <div className="columns">
        <div className="stack roomy">
          <ul className="card flush">
            <SettingRow
              icon={Bell}
              label={t`Reminders`}
              hint={t`When they come, and where`}
              action="/settings/reminders"
            />
          </ul>
          <div className="card stack form">
            <LanguageField />
          </div>
          <TimeSection />
          <DataSection />
        </div>
        <div className="stack roomy">
          <AccountSection onOpen={open} />
          <LockSection />
          <SecuritySection onOpen={open} />
          <LoginsSection />
          <TokensSection />
        </div>
      </div>
      {name && <AccountDialog name={name} nameAtProvider={nameAtProvider} onClose={close} />}
    </Screen>
  );
}
