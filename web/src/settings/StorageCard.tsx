import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatMegabytes } from '../text/numbers';
import { DAY } from '../time/days';
import { formatInstant } from '../time/format';
import { Meter } from '../ui/Meter';
import { Notice } from '../ui/Notice';
import { useStorage } from './use-storage';

const NEARLY_FULL = 0.9;

/** Nothing, on a server that has neither a quota nor daily backups. */
export function StorageCard(): ReactNode {
  const { data, dataUpdatedAt } = useStorage();
  if (!data || (data.quotaBytes === null && !data.dailyBackups)) return null;

  const { quotaBytes, usedBytes, dailyBackups, lastBackupAt } = data;
  const isOverdue = lastBackupAt !== null && dataUpdatedAt - Date.parse(lastBackupAt) > 2 * DAY;
  return (
    <div className="card stack">
      {quotaBytes !== null && usedBytes !== null && (
        <>
          <p>{describeUse(usedBytes, quotaBytes)}</p>
          <Meter share={usedBytes / quotaBytes} />
          {usedBytes >= NEARLY_FULL * quotaBytes && (
            <Notice isWarning>
              <Trans>
                Once it is full, new entries wait on this device. To make room, delete something and
                empty the trash.
              </Trans>
            </Notice>
          )}
        </>
      )}
      {dailyBackups && <p className="small">{describeBackup(lastBackupAt)}</p>}
      {isOverdue && (
        <Notice isWarning>
          <Trans>That is overdue. Tell whoever runs this server.</Trans>
        </Notice>
      )}
    </div>
  );
}

function describeUse(usedBytes: number, quotaBytes: number): string {
  const [usedSize, allowedSize] = [formatMegabytes(usedBytes), formatMegabytes(quotaBytes)];
  return t`You use ${usedSize} of ${allowedSize}`;
}

function describeBackup(madeAt: string | null): ReactNode {
  if (madeAt === null) return t`The server has not made its first daily backup yet.`;
  const dayAndTime = <bdi>{formatInstant(madeAt)}</bdi>;
  return <Trans>Last daily backup of the server: {dayAndTime}</Trans>;
}
