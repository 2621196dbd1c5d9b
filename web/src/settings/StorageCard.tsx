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
          <p>
            You use {formatMegabytes(usedBytes)} of {formatMegabytes(quotaBytes)}
          </p>
          <Meter share={usedBytes / quotaBytes} />
          {usedBytes >= NEARLY_FULL * quotaBytes && (
            <Notice isWarning>
              Once it is full, new entries wait on this device. To make room, delete something and
              empty the trash.
            </Notice>
          )}
        </>
      )}
      {dailyBackups && (
        <p className="small">
          {lastBackupAt === null ? (
            'The server has not made its first daily backup yet.'
          ) : (
            <>
              Last daily backup of the server: <bdi>{formatInstant(lastBackupAt)}</bdi>
            </>
          )}
        </p>
      )}
      {isOverdue && <Notice isWarning>That is overdue. Tell whoever runs this server.</Notice>}
    </div>
  );
}
