import fc from 'fast-check';
import type { User } from '../support/client.js';
import { daylioBackup, type File, journalOf, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { ods, xlsx } from '../support/workbooks.js';
import {
  BEAVER,
  DAYLIO_HEADER,
  DIARY,
  HABITBULL,
  HABITKIT,
  LOOP,
  OVERVIEW,
  STREAKS,
  WAY_OF_LIFE,
} from './app-files.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});

describe('a damaged or cut-off file gives no 5xx, and nothing is stored by half', () => {
  const GRID = [
    ['Date', 'Read', 'Run'],
    [new Date('2024-01-01'), true, false],
    [new Date('2024-01-02'), true, true],
  ];
  const damage = fc.record({
    isCut: fc.boolean(),
    at: fc.noBias(fc.nat(9999)),
    byte: fc.noBias(fc.nat(255)),
  });
  const OWN = JSON.stringify({
    ...{
      format: 'habit-journal',
      version: 2,
      triggers: [{ id: 't', name: 'a' }],
      behaviors: [{ id: 'b', name: 'b' }],
    },
    entries: [{ triggerId: 't', behaviorId: 'b', occurredAt: '2024-01-01' }],
  });

  test.each<[string, File]>([
    ['xlsx', xlsx({ Log: GRID })],
    ['ods', ods({ Log: GRID })],
    ['Daylio backup', daylioBackup(DIARY)],
    ['Loop zip', zip(LOOP)],
    ['our JSON', OWN],
    ['Daylio JSON', JSON.stringify(DIARY)],
    ['HabitKit', HABITKIT],
    ['Beaver', BEAVER],
    ['Daylio CSV', `${DAYLIO_HEADER}2024-01-01,,,20:00,good,a | b,,"x, y"\n`],
    ['Loop overview', OVERVIEW],
    ['HabitBull', HABITBULL],
    ['Streaks', STREAKS],
    ['Way of Life', WAY_OF_LIFE],
    ['turned grid', 'Habit,2026-03-01,2026-03-02\nRead,x,x\nRun,,x'],
  ])('%s', async (_, file) => {
    const whole = Buffer.from(file);
    const { created } = (await user.import(whole, 'dryRun=true')).body;
    await fc.assert(
      fc.asyncProperty(damage, async ({ isCut, at, byte }) => {
        const place = 1 + (at % (whole.length - 1));
        const damaged = isCut
          ? whole.subarray(0, place)
          : Buffer.from(whole).fill(byte, place, place + 1);
        const { status, body } = await user.import(damaged);
        expect([200, 413, 422]).toContain(status);
        if (status !== 200) return;
        // A zip has checksums, and JSON an end. Other text that is cut at a row is a shorter file.
        const showsDamage = typeof file !== 'string' || (isCut && file.startsWith('{'));
        if (showsDamage) expect(body.created).toEqual(created);
        if (body.id)
          expect(await user.ok('DELETE', `/imports/${body.id}`)).toEqual({
            removed: body.created.entries,
            kept: 0,
          });
      }),
      { numRuns: 25 },
    );
    expect(await journalOf(user)).toEqual({ rows: [], days: [], triggers: [], behaviors: [] });
  });
});
