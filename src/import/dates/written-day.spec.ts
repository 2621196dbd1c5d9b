import { isDayInSomeOrder, missingPart, readDay } from './written-day.js';

/** The date that a text means in each order that can read it. */
function datesOf(text: string) {
  return Object.fromEntries(
    Object.entries<number | undefined>(readDay(text)).flatMap(([order, day]) =>
      day === undefined ? [] : [[order, new Date(day * 86_400_000).toISOString().slice(0, 10)]],
    ),
  );
}

const inEveryOrder = (date: string) => ({ dmy: date, mdy: date, ymd: date });

test.each([
  '2026-01-31',
  '2026/1/31',
  '2026. 01. 31.',
  '2026:01:31',
  '20260131',
  '2026年1月31日',
  '2026年01月31日(土)',
  '2026年1月31日土曜日',
  '26년 1월 31일',
  'Sat, 2026-01-31',
  '2026-01-31 (Saturday)',
  '31 Jan 2026',
  '31-JAN-2026',
  'January 31st, 2026',
  'Saturday, the 31st of January 2026',
  'Jan 31 (Sat), 2026',
  'Sat Jan 31 2026',
  '31 Jan 2026 at',
  'Jan 31, 26',
  'Jan-31-26',
  'Jan 31/2026',
  '31 de enero de 2026',
  'Samstag, 31. Januar 2026',
  '31 января 2026 г.',
  '2026 Jan 31',
  '2026, 31 Jan',
])('%s is 31 January 2026 in every order', (text) => {
  expect(datesOf(text)).toEqual(inEveryOrder('2026-01-31'));
});

test.each(['2026-2-1', '2026年2月1日', '1 Feb 2026', 'Feb 1, 2026'])(
  '%s has a day of one digit',
  (text) => {
    expect(datesOf(text)).toEqual(inEveryOrder('2026-02-01'));
  },
);

test.each(['-', '/', '.', ',', '·', '_', '\\', ' ', ' - '])('%j separates numbers', (separator) => {
  expect(datesOf(['31', '01', '2026'].join(separator))).toEqual({ dmy: '2026-01-31' });
});

test.each(['at', 'AT', 'um', 'à', 'às', 'a las', 'alle', 'om', 'kl', 'kl.', 'klo', 'в'])(
  'the word "%s" may lead from a date to its time',
  (word) => {
    expect(datesOf(`31 Jan 2026 ${word} `)).toEqual(inEveryOrder('2026-01-31'));
  },
);

test.each([
  ['1/31/2026', { mdy: '2026-01-31' }],
  ['31/1 2026', { dmy: '2026-01-31' }],
  ['01/02/2026', { dmy: '2026-02-01', mdy: '2026-01-02' }],
  ["31/1/'26", { dmy: '2026-01-31' }],
  ["1/2'26", { dmy: '2026-02-01', mdy: '2026-01-02' }],
  ['31/1-26', { dmy: '2026-01-31' }],
  ['1/12 -26', { dmy: '2026-12-01', mdy: '2026-01-12' }],
  ['1/31/26', { mdy: '2026-01-31' }],
  ['26-01-31', { dmy: '2031-01-26', ymd: '2026-01-31' }],
  ['26-1-5', { ymd: '2026-01-05' }],
  ['01/02/03', { dmy: '2003-02-01', mdy: '2003-01-02', ymd: '2001-02-03' }],
  ['15-Jan-24', { dmy: '2024-01-15', mdy: '2024-01-15', ymd: '2015-01-24' }],
])('%s can be read as %j', (text, dates) => {
  expect(datesOf(text)).toEqual(dates);
});

test.each([
  ['00', '2000'],
  ['69', '2069'],
  ['70', '1970'],
  ['99', '1999'],
])('the two-digit year %s is %s', (short, long) => {
  expect(datesOf(`31.01.${short}`).dmy).toBe(`${long}-01-31`);
});

test.each([
  ['no numbers', 'yesterday'],
  ['a day that is not in the calendar', '2026-02-29'],
  ['a named day that is not in the calendar', '31 April 2026'],
  ['two different separators after its year', '2026-01/31'],
  ['a day and an hour', '3/14 10'],
  ['two days', '3/14-15'],
  ['two days of a named month', 'March 14-15'],
  ['a month and a time', 'March 21.05'],
  ['a year of one digit', 'Jan 31, 6'],
  ['a year of three digits', '31 Jan 202'],
  ['a day of three digits', '031 Jan 2026'],
  ['a word that is no weekday before it', 'about 2026-01-31'],
  ['a word that is no weekday after it', '2026-01-31 maybe'],
  ['a word that is no weekday beside its month', 'about 31 Jan 2026'],
  ['an unknown month', '31 Smarch 2026'],
  ['two months', '1 Jan Feb 2026'],
  ['no month', '31 2026'],
  ['an unknown word after its year', 'Jan 31 2026 maybe'],
  ['two words between its numbers', '31 Jan Sat 2026'],
  ['a number after its day sign', '2026年1月3日1'],
])('a text with %s is not a date: %s', (_what, text) => {
  expect(datesOf(text)).toEqual({});
});

test.each([
  '20260131',
  '2026-01-31',
  '2026年1月31',
  '31.01.2026',
  '31/1-26',
  '31.01.26',
  '31 Jan 2026',
])('%s is not a date with another number before or after it', (text) => {
  expect([datesOf(`7 ${text}`), datesOf(`${text} 7`)]).toEqual([{}, {}]);
});

// In 2025, 1 October is a Wednesday and 1 November a Saturday.
describe('a name that is a different month in different languages', () => {
  test('is not read by itself', () => {
    expect(datesOf('1 listopad 2025')).toEqual({});
  });

  test.each([
    ['sobota', '2025-11-01'],
    ['srijeda', '2025-10-01'],
  ])('is settled by the language of the weekday %s', (weekday, date) => {
    expect(datesOf(`${weekday}, 1 listopad 2025`).dmy).toBe(date);
  });

  test.each([
    ['3 listopad 2025', '2025-11-03'],
    ['6 listopad 2025', '2025-10-06'],
  ])('is settled by the day on which a shared weekday falls, for %s', (text, date) => {
    // "pon" is Monday in Polish and in Croatian.
    expect(datesOf(`pon ${text}`).dmy).toBe(date);
  });
});

test.each(['Monday, 31 January 2026', 'Montag, 31. Januar 2026'])(
  'the wrong weekday in "%s" does not change the date',
  (text) => {
    expect(datesOf(text).dmy).toBe('2026-01-31');
  },
);

test.each([
  [{ dmy: 0 }, true],
  [{ mdy: 0 }, true],
  [{ ymd: 0 }, true],
  [{}, false],
])('whether the readings %j hold a day is %s', (readings, expected) => {
  expect(isDayInSomeOrder(readings)).toBe(expected);
});

test.each([
  ['31/1', 'year'],
  ['31 Jan', 'year'],
  ['Sat 31 Jan', 'year'],
  ['March 14-15', 'year'],
  ['2026-01', 'day'],
  ['January 2026', 'day'],
])('%s lacks its %s', (text, part) => {
  expect(missingPart(text)).toBe(part);
});

test.each(['', 'January', '2026', 'week 5', '31.02.2026'])(
  '%j is not a date that lacks one part',
  (text) => {
    expect(missingPart(text)).toBeUndefined();
  },
);
