import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Env } from '../../scripts/built-server.js';
import { newKey } from '../support/age.js';
import { times } from '../support/client.js';
import { BUNDLED, command } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { newFolder, newStorage, query } from '../support/storage.js';

const REPORT_PEAK = `process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))`;
const MEASURED = BUNDLED.toSpliced(1, 0, `--import=data:text/javascript,${REPORT_PEAK}`);

async function peakMegabytes(env: Env, args: string[]) {
  const { code, output } = await command(env, args, '', MEASURED);
  expect({ code, output }).toMatchObject({ code: 0 });
  return Number(/^peak (\d+)/m.exec(output)![1]) / 1000;
}

/** In megabytes: the file, and the most memory that each command held. */
async function backUpAndRestore(entries: number) {
  const server = await startTestServer();
  await (await server.register()).logMany(times(entries, () => ({})));
  await server.stop();
  // Random bytes, so that the backup is as large as the database.
  await query(server.storage, 'UPDATE entries SET description = randomblob(3500)');
  const [key, file] = [await newKey(), join(await newFolder(), 'journal.backup.age')];
  const env = { ...server.storage, BACKUP_RECIPIENTS: key.recipient };
  return {
    backup: await peakMegabytes(env, ['backup', file]),
    restore: await peakMegabytes(await newStorage(), ['restore', file, '--identity', key.file]),
    file: statSync(file).size / 1e6,
  };
}

test('the memory for an encrypted backup and its restore does not grow with the file', async () => {
  const [small, large] = [await backUpAndRestore(15_000), await backUpAndRestore(60_000)];
  const growth = large.file - small.file;
  expect(growth).toBeGreaterThan(150);
  expect(large.backup - small.backup).toBeLessThan(growth / 2);
  expect(large.restore - small.restore).toBeLessThan(growth / 2);
}, 240_000);
