import { jest } from '@jest/globals';
import { settleOrder } from './date-order.js';
import { readDay } from './written-day.js';

beforeAll(() => jest.useFakeTimers({ now: Date.parse('2026-06-15T00:00Z') }));
afterAll(() => jest.useRealTimers());

/** The dates of a column, with spaces between them, from row 2 on. */
function orderOf(column: string) {
  const { order, warning } = settleOrder(
    column.split(' ').map((text, index) => {
      const row = index + 2;
      return { text, readings: readDay(text), row, placeOf: () => ({ row }) };
    }),
  );
  return { order, warning: warning?.message };
}

const guessed = (order: string) => ({ order, warning: expect.stringContaining('dateOrder') });

describe('day or month first', () => {
  test.each([
    ['01/02/2026 13/02/2026', 'dmy'],
    ['01/02/2026 02/13/2026', 'mdy'],
    ['2026-01-31 nonsense 02/13/26', 'mdy'],
  ])('a day above 12 settles %s as %s', (column, order) => {
    expect(orderOf(column)).toEqual({ order });
  });

  test.each(['2026-01-02', '01/01/2026', 'nonsense'])('%s leaves nothing to settle', (column) => {
    expect(orderOf(column)).toEqual({ order: 'dmy' });
  });

  test('a column in both orders is refused, naming a row of each', () => {
    expect(() => orderOf('13/02/2026 01/02/2026 02/13/2026')).toThrow(
      'row 4 has the month first ("02/13/2026"), but row 2 has the day first ("13/02/2026"). Write all dates in one order',
    );
  });

  test('a column that no row settles is refused, asking for dateOrder', () => {
    expect(() => orderOf('01/01/2026 01/02/2026')).toThrow(
      /^row 3 could have the day or the month first \("01\/02\/2026"\), and no row settles it\. Set dateOrder=dmy or dateOrder=mdy$/,
    );
  });

  test('the refusal offers ymd too if the year could be first', () => {
    expect(() => orderOf('01/02/26')).toThrow('dateOrder=mdy, or dateOrder=ymd if the year is');
  });
});

describe('day or year first, on 15 June 2026', () => {
  test.each([
    ['the days follow each other', '15-01-24 16-01-24 17-01-24'],
    ['the month has a name', '24-Jan-15 24-Jan-16'],
    ['the year cannot be first', '15.01.99'],
    ['the year first would be after tomorrow', '26-06-17'],
    ['it is like a journal, and the year first is not past', '26-01-24 26-04-24 27-07-24'],
  ])('the day is first, without a warning, when %s', (_when, column) => {
    expect(orderOf(column)).toEqual({ order: 'dmy' });
  });

  test.each([
    '24-01-15 24-01-16',
    '24-01-17 24-01-15 24-01-16',
    '24-01-15 24-01-16 nonsense',
    '24-12-22 24-12-23',
  ])('dates with dashes that lie close together have the year first: %s', (column) => {
    expect(orderOf(column)).toEqual({ order: 'ymd' });
  });

  test('with dots, the year is put first with a warning', () => {
    expect(orderOf('24.01.15 24.01.16')).toEqual({
      order: 'ymd',
      warning:
        'Dates such as "24.01.15" (row 2) were read with the year first. If that is wrong, set dateOrder=dmy',
    });
  });

  test('with dots, the year is put first if the column then ends over 365 days later', () => {
    // It ends on 22 December 2023 with the day first, and 366 days later with the year first.
    const column =
      '22.12.23 23.03.10 23.06.05 23.09.01 23.12.01 24.03.01 24.06.01 24.09.01 24.12.22';
    expect(orderOf(column)).toEqual(guessed('ymd'));
  });

  test('when nothing settles it, the day is put first with a warning', () => {
    expect(orderOf('24-01-15')).toEqual({
      order: 'dmy',
      warning:
        'Dates such as "24-01-15" (row 2) were read with the day first. If that is wrong, set dateOrder=ymd',
    });
  });

  test.each([
    ['two Christmases', '24.12.22 24.12.23'],
    ['two dates that would be long ago with the year first', '15-01-24 15-01-25'],
    ['two New Years', '01-01-24 01-01-25'],
    ['dates of which one cannot have the year first', '24-01-15 24-01-16 24-01-99'],
    ['dates that are far apart in either order', '15-01-24 31-01-20'],
    ['dates that would be tomorrow with the year first', '26-06-16'],
    ['dates that are tomorrow', '16-06-26'],
  ])('%s keep the day first, with a warning', (_what, column) => {
    expect(orderOf(column)).toEqual(guessed('dmy'));
  });

  test.each(['24-01-30', '17-06-26', '26-06-16 20-01-30'])(
    'the year is put first, with a warning, if only that keeps %s out of the future',
    (column) => {
      expect(orderOf(column)).toEqual(guessed('ymd'));
    },
  );

  test.each([
    [92, '24-01-15 24-04-16', { order: 'ymd' }],
    [93, '24-01-15 24-04-17', guessed('dmy')],
  ])('a journal has entries at most 92 days apart: here they are %d', (_gap, column, settled) => {
    expect(orderOf(column)).toEqual(settled);
  });

  // With the day first, both columns span 182 days. With the year first, one holds a leap day.
  test.each([
    [547, '15-01-23 15-04-23 16-07-23', { order: 'dmy' }],
    [546, '14-01-23 14-04-23 15-07-23', guessed('dmy')],
  ])('the other order must be over three times as wide: here %d days', (_span, column, settled) => {
    expect(orderOf(column)).toEqual(settled);
  });

  test.each([
    [15 * 365, { order: 'dmy' }],
    [15 * 365 + 1, guessed('dmy')],
  ])('a journal spans at most 15 years: here %d days', (span, settled) => {
    const days = [...Array.from({ length: 73 }, (_, index) => index * 75), span];
    const dates = days.map((day) =>
      new Date(Date.UTC(2005, 0, 1 + day)).toISOString().replace(/^..(..)-(..)-(..).*/, '$3-$2-$1'),
    );
    expect(orderOf(dates.join(' '))).toEqual(settled);
  });
});
