// The program that `backUpInOwnProcess` starts.
import { once } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import { describeFailure } from '../../common/config/describe-failure.js';
import { backUp } from '../../database/backup/backup.js';
import type { BackupOrder, BackupOutcome } from './back-up-in-own-process.js';

async function carryOut({ settings, destination }: BackupOrder): Promise<BackupOutcome> {
  try {
    await backUp(settings, destination, () => undefined);
    return {};
  } catch (error) {
    return { failure: describeFailure(error) };
  }
}

// The server has gone, and nobody would take the result.
process.on('disconnect', () => process.exit(1));
// Ctrl-C and systemd signal both processes. The server ends this one itself.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
// Only ever lower: raising it takes a privilege.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const [order] = (await once(process, 'message')) as [BackupOrder];
process.send?.(await carryOut(order), () => process.exit(0));
