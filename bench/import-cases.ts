import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { zipSync } from 'fflate';
import type { ImportReportDto } from '../src/import/import-report.dto.js';
import { longestDuring, meanwhile } from './load-cases.js';
import { jsonOf, memoryOf, report, send, timingOf } from './measure.js';
import type { NewWorld } from './world.js';

const HABITS = ['Read', 'Run', 'Stretch', 'Cook', 'Write'];

function spreadsheet(rows: number): Buffer {
  const row = (index: number): string =>
    `${new Date(Date.UTC(2015, 0, 1, 0, index * 20)).toISOString().slice(0, 16)},Cue ${index % 20},Habit ${index % 23},` +
    `"Entry ${index}: the afternoon dragged on, and I reached for it",good,${index % 11}`;
  return Buffer.from(
    [
      'date,cue,habit,note,mood,urge',
      ...Array.from({ length: rows }, (_, index) => row(index)),
    ].join('\n'),
  );
}

/** Each row has a tick for one of the habits. */
function gridRows(rows: number): [date: Date, ticks: boolean[]][] {
  return Array.from({ length: rows }, (_, index) => [
    new Date(Date.UTC(2015, 0, 1, 0, index * 20)),
    HABITS.map((__, habit) => habit === index % HABITS.length),
  ]);
}

function grid(rows: number): Buffer {
  const lines = gridRows(rows).map(
    ([date, ticks]) => `${date.toISOString().slice(0, 16)},${ticks.join()}`,
  );
  return Buffer.from([`Date,${HABITS.join()}`, ...lines].join('\n'));
}

function workbook(rows: number): Buffer {
  const header = ['Date', ...HABITS].map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`);
  const lines = gridRows(rows).map(([date, ticks]) => [
    `<c t="d"><v>${date.toISOString()}</v></c>`,
    ...ticks.map((tick) => `<c t="b"><v>${Number(tick)}</v></c>`),
  ]);
  const cells = [header, ...lines].map((line) => `<row>${line.join('')}</row>`).join('');
  return Buffer.from(
    zipSync({
      'xl/workbook.xml': Buffer.from('<workbook><sheet name="Grid" r:id="a"/></workbook>'),
      'xl/_rels/workbook.xml.rels': Buffer.from(
        '<Relationships><Relationship Id="a" Type="/worksheet" Target="a.xml"/></Relationships>',
      ),
      'xl/a.xml': Buffer.from(`<worksheet><sheetData>${cells}</sheetData></worksheet>`),
    }),
  );
}

/** Each server is fresh, and has a database of its own. */
export async function importAgainstFloor(newWorld: NewWorld): Promise<void> {
  const rows = 200_000;
  const body = spreadsheet(rows);
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;

  const bare = await newWorld(0);
  const floor = await bare.startFloor();
  const floorAnswer = await send(`${floor.url}/import/${bare.account(0).id}`, { body });
  const inserted = jsonOf(floorAnswer) as { rows: number; insertMs: number };
  assert.equal(inserted.rows, rows);
  report(
    `bare parse and insert ${rows}`,
    seconds(floorAnswer.ms),
    `the insert alone ${seconds(inserted.insertMs)}`,
  );

  const world = await newWorld(0, 100);
  const { triggerIds, behaviorIds } = world.account(1);
  const [worstWrite, answer] = await longestDuring(
    world.call(0, '/import?timeZone=Europe/Berlin', { body }),
    async () => {
      const write = await world.call(1, '/entries', {
        body: { triggerId: triggerIds[0], behaviorId: behaviorIds[0] },
      });
      assert.equal(write.status, 201);
      return write.ms;
    },
    50,
  );
  assert.equal((jsonOf(answer) as ImportReportDto).created.entries, rows);
  report(
    `import ${rows}`,
    seconds(answer.ms),
    `${(answer.ms / floorAnswer.ms).toFixed(2)}x`,
    `peak ${memoryOf(world.server, 'VmHWM')} MB`,
    `another user's worst write ${seconds(worstWrite)}, ${(worstWrite / inserted.insertMs).toFixed(2)}x the bare insert`,
  );
}

export async function importAndExport(newWorld: NewWorld): Promise<void> {
  for (const rows of [20_000, 200_000]) {
    const world = await newWorld(0, 0, 100);
    const peak = (): string => `peak ${memoryOf(world.server, 'VmHWM')} MB`;
    const timeImport = async (
      name: string,
      user: number,
      body: Buffer,
      created: number,
    ): Promise<ImportReportDto> => {
      await world.restart();
      const reads: number[] = [];
      const answer = await meanwhile(
        world.call(user, '/import?timeZone=Europe/Berlin', { body }),
        async () => {
          const read = await world.call(2, '/entries?limit=1');
          assert.equal(read.status, 200);
          reads.push(read.ms);
          await sleep(50);
        },
      );
      const result = jsonOf(answer) as ImportReportDto;
      assert.deepEqual([result.created.entries, result.duplicates], [created, rows - created]);
      const others = `others' reads ${timingOf(reads).median.toFixed(0)} ms, at worst ${Math.max(...reads).toFixed(0)}`;
      report(`import ${rows}, ${name}`, `${(answer.ms / 1000).toFixed(1)} s`, peak(), others);
      return result;
    };
    const timeUndo = async ({ id }: ImportReportDto): Promise<void> => {
      await world.restart();
      const answer = await world.call(1, `/imports/${id}`, { method: 'DELETE' });
      assert.deepEqual(jsonOf(answer), { removed: rows, kept: 0 });
      report(`undo ${rows}`, `${(answer.ms / 1000).toFixed(1)} s`, peak());
    };
    await timeImport('CSV', 0, spreadsheet(rows), rows);
    await timeImport('the same again', 0, spreadsheet(rows), 0);
    await world.restart();
    const exported = await world.call(0, '/export');
    report(`export ${rows}, JSON`, `${(exported.ms / 1000).toFixed(1)} s`, peak());
    await timeUndo(await timeImport('grid', 1, grid(rows), rows));
    await timeUndo(await timeImport('.xlsx', 1, workbook(rows), rows));
    await timeImport('JSON', 1, Buffer.concat(exported.chunks), rows);
  }
}
