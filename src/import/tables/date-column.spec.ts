import { jest } from '@jest/globals';
import { Findings } from '../findings.js';
import { DateColumn } from './date-column.js';

beforeAll(() => jest.useFakeTimers({ now: Date.parse('2026-06-15T00:00Z') }));
afterAll(() => jest.useRealTimers());

/** Noon stands for a date alone: no cell here has that time. */
const written = (clock: string, offset: string | number = 'local') => ({
  wallClock: Date.parse(`${clock}Z`),
  offset,
  ...(clock.endsWith('T12:00') && { isDateOnly: true }),
});

/** Reads rows of a date and a time, from row 2 on. Of its table, a column needs only places and titles. */
async function read(cells: string[][], { columns = { date: 0, time: 1 }, dateOrder }: any = {}) {
  const table: any = {
    layout: { titles: [] },
    place: (row: number, column: number) => ({ path: `${'ABC'[column]}${row}` }),
  };
  const findings = new Findings();
  const rows = cells.map((row, index) => ({ number: index + 2, cells: row }));
  const column = await DateColumn.of(table, rows, columns, {
    options: { dateOrder },
    findings,
  } as any);
  const times = rows.map((row) => column.read(row));
  return { times, warnings: findings.warnings, problems: problemsIn(findings) };
}

function problemsIn(findings: Findings) {
  try {
    findings.throwIfProblems();
    return {};
  } catch (error: any) {
    return error.fieldErrors.toAnswer().errors;
  }
}

const cleanly = (...times: unknown[]) => ({ times, warnings: [], problems: {} });

describe('a date cell', () => {
  test.each([
    ['2026-01-31', '12:00', 'local'],
    ['2026-01-31 00:00', '00:00', 'local'],
    ['2026-01-31T21:05+01:00', '21:05', 60],
    [' January 31st, 2026 at 9:05\u202FPM', '21:05', 'local'],
    ['1769893500', '21:05', 'utc'],
    ['1769893500250', '21:05:00.250', 'utc'],
  ])('%j is %s on 31 January, with the offset %s', async (cell, clock, offset) => {
    expect(await read([[cell]], { columns: { date: 0 } })).toEqual(
      cleanly(written(`2026-01-31T${clock}`, offset)),
    );
  });

  test.each([
    ['46053', '12:00'],
    ['46053.878472', '21:05'],
    ['46053,25', '06:00'],
  ])('with the day number %s is %s on 31 January, with a warning', async (cell, clock) => {
    expect(await read([[cell]])).toEqual({
      times: [written(`2026-01-31T${clock}`)],
      warnings: ['A date was a number, and was read as days since 1900, as spreadsheets count'],
      problems: {},
    });
  });

  test('can be put together from several cells', async () => {
    const columns = { date: 0, dateText: (cells: string[]) => cells.join(' ') };
    expect(await read([['2026', 'January 31']], { columns })).toEqual(
      cleanly(written('2026-01-31T12:00')),
    );
  });

  test.each([
    ['', 'has no date'],
    ['31 Jan', 'has no year: "31 Jan". Write it like 2026-01-31 21:05'],
    ['31 Jan 21:05', 'has no year'],
    ['14.03', 'has no year'],
    ['9.12', 'has no year'],
    ['January 2026', 'has no day'],
    ['21:05', 'is a time without a date: "21:05". Write it like 2026-01-31 21:05, or name the'],
    ['14.30', 'is a time without a date'],
    ['21.45.09', 'is a time without a date'],
    ['14.03 Uhr', 'is a time without a date'],
    ['Saturday 21:05', 'is a time without a date'],
    ['yesterday', 'is not a date that can be read: "yesterday"'],
    ['2026-02-30', 'is not a date that can be read'],
    ['2026-01-31 25:00', 'is not a time that can be read: "25:00"'],
  ])('%j is refused, since it %s', async (cell, cause) => {
    expect(await read([[cell]])).toEqual({
      times: [undefined],
      warnings: [],
      problems: { A2: [expect.stringContaining(cause)] },
    });
  });
});

describe('the order of a column', () => {
  test('is settled by a later row', async () => {
    expect(await read([['01/02/2026'], ['01/13/2026']])).toEqual(
      cleanly(written('2026-01-02T12:00'), written('2026-01-13T12:00')),
    );
  });

  test.each([
    ['dmy', '2003-02-01'],
    ['mdy', '2003-01-02'],
    ['ymd', '2001-02-03'],
  ])('can be given as %s, which makes 01/02/03 mean %s', async (dateOrder, date) => {
    expect(await read([['01/02/03']], { dateOrder })).toEqual(cleanly(written(`${date}T12:00`)));
  });

  test('refuses a date that fits only another order', async () => {
    expect((await read([['31/01/2026']], { dateOrder: 'mdy' })).problems).toEqual({
      A2: [expect.stringContaining('is not a date in the order mdy (see the option dateOrder)')],
    });
  });

  test('is reported if it is a guess', async () => {
    expect((await read([['24-01-15']])).warnings).toEqual([
      expect.stringContaining('"24-01-15" (A2) were read with the day first'),
    ]);
  });

  test('is asked for at the first row that leaves it open', async () => {
    await expect(read([['01/02/2026 09:00'], ['01/02/2026 10:00']])).rejects.toThrow(
      'A2 could have the day or the month first ("01/02/2026")',
    );
  });
});

describe('a time column', () => {
  test.each([
    ['gives a date its time', '2026-01-31', ' 9:05 PM ', 'local'],
    ['replaces midnight', '2026-01-31 00:00', '21:05', 'local'],
    ['replaces midnight in Unix time', '1769817600', '21:05', 'local'],
    ['takes over the offset of the date', '2026-01-31T00:00-05:00', '21:05', -300],
    ['does not take over Z', '2026-01-31T00:00Z', '21:05', 'local'],
    ['does not take over +00:00', '2026-01-31T00:00+00:00', '21:05', 'local'],
    ['keeps an offset of its own', '2026-01-31T00:00-05:00', '21:05+01:00', 60],
    ['may be empty', '2026-01-31 21:05', '', 'local'],
    ['may repeat the time of the date, within a minute', '2026-01-31 21:05Z', '21:05:59', 'utc'],
  ])('%s', async (_what, date, time, offset) => {
    expect(await read([[date, time]])).toEqual(cleanly(written('2026-01-31T21:05', offset)));
  });

  test.each(['21:04', '21:06', 'evening'])(
    'that says %s gives way to 21:05 in the date, with a warning',
    async (time) => {
      expect(await read([['2026-01-31 21:05', time]])).toEqual({
        times: [written('2026-01-31T21:05')],
        warnings: [
          'A date had a time of its own, which was used instead of the one in the time column',
        ],
        problems: {},
      });
    },
  );

  test('gives way to a date that is only just past midnight', async () => {
    const { times } = await read([['2026-01-31 00:00:00.001', '21:05']]);
    expect(times).toEqual([written('2026-01-31T00:00:00.001')]);
  });

  test('is named when its cell cannot be read', async () => {
    expect(await read([['2026-01-31', 'evening']])).toMatchObject({
      times: [undefined],
      problems: { B2: [expect.stringContaining('is not a time that can be read')] },
    });
  });

  test.each(['09:00-10:00', '09:00 -10:00', '09:00-10'])(
    'reads %s as an offset, and warns that it may be a span',
    async (time) => {
      expect(await read([['2026-01-31', time]])).toMatchObject({
        times: [written('2026-01-31T09:00', -600)],
        warnings: [expect.stringContaining('If it is a span of time, leave only its start')],
      });
    },
  );

  test.each(['09:00+10:00', '09:00:00-10:00', '09:00-1000'])(
    'does not suspect a span in %s',
    async (time) => {
      expect(await read([['2026-01-31', time]])).toMatchObject({ warnings: [], problems: {} });
    },
  );

  test.each([
    [['2026-02-01', '21.05'], '00:25'],
    [['2026-02-01', '0.878472'], '06:00'],
    [['46054', ''], '06:00'],
  ])('lets the later row %j make 0.25 mean %s', async (later, clock) => {
    const { times } = await read([['2026-01-31', '0.25'], later]);
    expect(times[0]).toEqual(written(`2026-01-31T${clock}`));
  });
});
