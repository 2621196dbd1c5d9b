import { plural, t } from '@lingui/core/macro';
import { LockKeyhole, LockKeyholeOpen, RectangleEllipsis } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { changeLock, lockEveryTab } from '../lock/pin';
import { useAccount } from '../session/context';
import { saveLock, useLock } from '../session/lock-store';
import { type Option, SelectField } from '../ui/fields';
import { Section } from '../ui/Screen';
import { useToast } from '../ui/Toasts';
import { PinDialog } from './PinDialog';
import { SettingRow } from './SettingRow';

const MINUTES_AWAY = [0, 1, 5, 15, 60];

function optionOf(minutes: number): Option<number> {
  if (minutes === 0) return [minutes, t`As soon as I leave`];
  return [minutes, plural(minutes, { one: 'After # minute away', other: 'After # minutes away' })];
}

export function LockSection(): ReactNode {
  const accountId = useAccount().id;
  const { lock } = useLock(accountId);
  const toast = useToast();
  const [isChoosing, setIsChoosing] = useState(false);
  const choose = lock ? t`Change the PIN` : t`Set a PIN`;

  return (
    <Section title={t`Lock on this device`}>
      <ul className="card flush divided">
        {lock && (
          <SettingRow
            icon={LockKeyhole}
            label={t`Lock now`}
            hint={t`In every tab`}
            action={() => {
              lockEveryTab(accountId);
            }}
          />
        )}
        <SettingRow
          icon={RectangleEllipsis}
          label={choose}
          hint={t`Asked for when the app opens`}
          action={() => {
            setIsChoosing(true);
          }}
        />
        {lock && (
          <SettingRow
            icon={LockKeyholeOpen}
            label={t`Turn the PIN off`}
            hint={t`Whoever has this device can then read your journal`}
            action={() => {
              saveLock(accountId, undefined);
              toast({ message: t`The PIN is off.` });
            }}
          />
        )}
      </ul>
      {lock && (
        <div className="card stack form">
          <SelectField
            label={t`Ask for the PIN again`}
            options={MINUTES_AWAY.map(optionOf)}
            value={lock.minutesAway}
            onChange={(minutesAway) => {
              changeLock(accountId, { minutesAway });
            }}
          />
        </div>
      )}
      {isChoosing && (
        <PinDialog
          title={choose}
          onClose={() => {
            setIsChoosing(false);
          }}
        />
      )}
    </Section>
  );
}
