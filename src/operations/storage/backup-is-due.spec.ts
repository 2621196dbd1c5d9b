import { backupIsDue } from './backup-is-due.js';

const NOW = Date.parse('2026-03-02T09:00:00Z');

test.each([
  ['there has been none', null, null, true],
  ['the last was yesterday, though not 24 hours ago', '2026-03-01T17:00:00Z', null, true],
  ['the last was today', '2026-03-02T00:00:00Z', null, false],
  ["a replica's clock is a little ahead", '2026-03-02T09:02:00Z', null, false],
  ['a clock was years ahead', '2036-01-01T00:00:00Z', '2036-01-01T00:00:00Z', true],
  ['a replica is at work', null, '2026-03-02T09:01:00Z', false],
  ['a replica died at work', null, '2026-03-02T08:59:00Z', true],
])('when %s', (_, lastBackupAt, claimedUntil, isDue) => {
  expect(backupIsDue({ lastBackupAt, claimedUntil }, NOW)).toBe(isDue);
});
