import fc from 'fast-check';
import { pluck, times } from '../support/client.js';
import { brokenDates, wholeDates } from '../support/written-dates.js';
import { readingIn } from './read.js';

const { read, refused } = readingIn('UTC');

/** A sheet with "|" between cells. Each row's note is its index, to sort the entries by. */
function sheet(header: string, rows: string[]) {
  const lines = rows.map((row, index) => `${index}|a|b|${row}`);
  return [`note|cue|habit|${header}`, ...lines].join('\n');
}

async function readSheet(header: string, lines: string[], query = '') {
  const { rows, warnings } = await read(sheet(header, lines), query);
  rows.sort((a, b) => a.description - b.description);
  return { moments: pluck(rows, 'occurredAt') as string[], warnings };
}

async function refusal(header: string, lines: string[], query = '') {
  return (await refused(sheet(header, lines), query)).message;
}

const orderOption = (order?: string) => (order ? `dateOrder=${order}` : '');

test('a moment written in any listed shape comes back the same', async () => {
  const samples = fc.sample(wholeDates, 3000);
  for (const order of [undefined, 'dmy', 'mdy', 'ymd']) {
    const rows = samples.filter((sample) => sample.order === order);
    const { moments } = await readSheet('date|time', pluck(rows, 'text'), orderOption(order));
    expect(moments.map((moment, index) => [rows[index]!.text, moment])).toEqual(
      rows.map(({ text, meant }) => [text, meant]),
    );
  }
});

test('a moment written with a part missing is refused', () =>
  fc.assert(
    fc.asyncProperty(brokenDates, fc.boolean(), async ({ text, order }, withOption) => {
      const query = withOption ? orderOption(order) : '';
      expect(await refusal('date|time', [text], query)).toMatch(/^row 2, column "(date|time)"/);
    }),
    { numRuns: 600 },
  ));

test.each([
  ['date', '3/14', 'has no year'],
  ['date', '14.03.', 'has no year'],
  ['date', '14.03', 'has no year'],
  ['date', 'March 14 21:05', 'has no year'],
  ['date', '2026-03', 'has no day'],
  ['date', 'March 2026', 'has no day'],
  ['date', '10:05', 'is a time without a date'],
  ['date', 'Monday 10:05', 'is a time without a date'],
  ['Time', '10:05', 'is a time without a date'],
  ['Time', '14:05:22', 'is a time without a date'],
  ['Time', '14.05.22', 'is a time without a date'],
  ['date', '3/14 10', 'is not a date'],
  ['date', '3/14-15', 'is not a date'],
  ['date', 'March 14-15', 'has no year'],
  ['date', '5 Jan at 10', 'has no year'],
  ['date', 'week 3 of 12, 2024', 'is not a date'],
  ['date|time', '2024-01-31|9:00-10:00', 'is not a time'],
  ['date|time', '2024-01-31|11:30-1:00', 'is not a time'],
  ['Day|Time', 'Thu|14.03.24', 'columns=Header:date'],
  ['date|time', '2024-01-31|0.25', 'could be 00:25 or, as a fraction of a day, 06:00'],
])('under %s, %s is refused: it %s', async (header, row, cause) => {
  expect(await refusal(header, [row])).toContain(cause);
});

test.each([
  ['Day|Time', ['2026-03-01|14:05:22'], '2026-03-01T14:05:22.000+00:00'],
  ['Day', ['2026-03-01'], '2026-03-01T12:00:00.000+00:00'],
  ['Day|Time', ['Sun|2026-03-01 14:05'], '2026-03-01T14:05:00.000+00:00'],
  ['Date|Day|Time', ['2026-03-01|Sun|14:05'], '2026-03-01T14:05:00.000+00:00'],
  ['date|time', ['2024-01-31|0.25', '2024-01-31|0.878472'], '2024-01-31T06:00:00.000+00:00'],
  ['date|time', ['2024-01-31|0.25', '2024-01-31|21.05'], '2024-01-31T00:25:00.000+00:00'],
  ['date|time', ['45322|0.25'], '2024-01-31T06:00:00.000+00:00'],
  ['date|time', ['2024-01-31|0,5'], '2024-01-31T12:00:00.000+00:00'],
  ['date|time', ['2024-01-31T00:00:00+01:00|21:05'], '2024-01-31T21:05:00.000+01:00'],
  ['date|time', ['2024-01-31T00:00:00.000Z|21:05'], '2024-01-31T21:05:00.000+00:00'],
  ['date|time', ['2024-01-31T00:00:00+01:00|'], '2024-01-31T00:00:00.000+01:00'],
  ['date', ['1/31/2024 7:30 AM -08:00'], '2024-01-31T07:30:00.000-08:00'],
  ['date', ['2024-01-31 03:00-05:00'], '2024-01-31T03:00:00.000-05:00'],
])('under %s, the first of %j is %s', async (header, rows, moment) => {
  expect((await readSheet(header, rows)).moments[0]).toBe(moment);
});

test('a time column that disagrees with the time in a date is pointed out', async () => {
  expect(
    await readSheet('date|time', ['2024-01-31 08:00|21:05', '2024-01-31 21:05:30|21:05']),
  ).toEqual({
    moments: ['2024-01-31T08:00:00.000+00:00', '2024-01-31T21:05:30.000+00:00'],
    warnings: [expect.stringMatching(/time of its own.*time column$/)],
  });
});

test.each([
  [['24-01-15', '24-01-16'], '', '2024-01-15', null],
  [['24-01-15', '2024-01-16'], '', '2024-01-15', null],
  [['24-01-15', '25-01-15'], '', '2015-01-24', null],
  [['24-01-15', '31-01-15', '24-02-15'], '', '2015-01-24', null],
  [['24-01-15', '01-02-2015'], '', '2015-01-24', null],
  [['24-01-15', '24-01-16', '16-01-2024'], '', '2015-01-24', 'dateOrder=ymd'],
  [['24/01/15', '24/01/16'], '', '2024-01-15', 'dateOrder=dmy'],
  [['24.12.22', '24.12.23', '24.12.24'], '', '2022-12-24', 'dateOrder=ymd'],
  [['15/03/24', '15/04/25'], '', '2024-03-15', 'dateOrder=ymd'],
  [
    times(36, (month) => `15-${(month % 12) + 1}-${22 + Math.floor(month / 12)}`),
    '',
    '2022-01-15',
    'dateOrder=ymd',
  ],
  [['24-Jan-15', '24-Jan-16'], '', '2015-01-24', null],
  [['24-01-15'], '', '2015-01-24', 'dateOrder=ymd'],
  [['15.03.24', '16.05.19'], '', '2024-03-15', 'dateOrder=ymd'],
  [['01/01/24', '01/01/25'], '', '2024-01-01', 'dateOrder=ymd'],
  [['24-01-15'], 'dateOrder=ymd', '2024-01-15', null],
  [['24-01-15', '24-01-16'], 'dateOrder=dmy', '2015-01-24', null],
])('of %j with "%s", the first is %s, and a warning names %s', async (rows, query, day, option) => {
  const { moments, warnings } = await readSheet('date', rows, query);
  expect([moments[0]!.slice(0, 10), warnings]).toEqual([
    day,
    option ? [expect.stringContaining(option)] : [],
  ]);
});

test('a time that could be a span is pointed out', async () => {
  expect((await readSheet('date|time', ['2024-01-31|23:00-01:00'])).warnings).toEqual([
    expect.stringContaining('span of time'),
  ]);
});

test('a date that does not fit the order names the option', async () => {
  expect(await refusal('date', ['11-01-05', '11-01-06'])).toContain('dateOrder=ymd');
  expect(await refusal('date', ['31/01/2024'], 'dateOrder=ymd')).toContain('dateOrder');
});
