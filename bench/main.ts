// npm run bench [-- sqlite|mariadb] [case …]. docs/performance.md describes the cases.
import 'reflect-metadata';
import { cpus, totalmem } from 'node:os';
import { startMariadb } from '../scripts/mariadb.js';
import { webApp } from './app-cases.js';
import { importAgainstFloor, importAndExport } from './import-cases.js';
import { afterIdling, besideOthers, inAMillion, insights, wholeJournal } from './journal-cases.js';
import { manyConnections, memory, soak } from './load-cases.js';
import { noReminderDue, remindersAtOnce } from './reminder-cases.js';
import { lastPage, logAnEntry, notModified } from './request-cases.js';
import { smallRequests } from './small-cases.js';
import { duringABackup, erasingTrash, underAQuota } from './storage-cases.js';
import { largeUpkeep, syncOneChange } from './upkeep-cases.js';
import { othersWaiting } from './waiting-cases.js';
import { type NewWorld, World } from './world.js';

const CASES: Record<string, (newWorld: NewWorld) => Promise<void>> = {
  journal: wholeJournal,
  idle: afterIdling,
  neighbours: besideOthers,
  million: inAMillion,
  small: smallRequests,
  waiting: othersWaiting,
  etag: notModified,
  paging: lastPage,
  write: logAnEntry,
  insights,
  app: webApp,
  sync: syncOneChange,
  upkeep: largeUpkeep,
  erase: erasingTrash,
  quota: underAQuota,
  reminders: remindersAtOnce,
  'none-due': noReminderDue,
  backup: duringABackup,
  load: manyConnections,
  memory,
  import: importAgainstFloor,
  formats: importAndExport,
  soak,
};
const DATABASES = ['sqlite', 'mariadb'];

const args = process.argv.slice(2);
const known = [...DATABASES, ...Object.keys(CASES)];
if (!args.every((arg) => known.includes(arg))) throw new Error(`Choose among ${known.join(', ')}`);

function chosen(names: string[]): string[] {
  const named = names.filter((name) => args.includes(name));
  return named.length > 0 ? named : names;
}

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
for (const database of chosen(DATABASES)) {
  console.log(database);
  const mariadb = database === 'mariadb' ? await startMariadb() : undefined;
  try {
    for (const name of chosen(Object.keys(CASES))) {
      const worlds: World[] = [];
      try {
        await CASES[name]?.((...sizes) => {
          const world = new World();
          worlds.push(world);
          return world.build(mariadb?.url, sizes);
        });
      } finally {
        for (const world of worlds) await world.end();
      }
    }
  } finally {
    await mariadb?.remove();
  }
}
