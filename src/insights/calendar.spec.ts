import { Calendar, Rhythm, type Tally } from './calendar.js';
import type { Fact } from './facts.js';

function entry(utc: string, more: Partial<Fact> = {}): Fact {
  const blank = { utcOffset: 0, mood: null, urge: null, resisted: false };
  return { triggerId: 't', behaviorId: 'b', instant: Date.parse(`${utc}Z`), ...blank, ...more };
}

function tallied<Row>(tally: Tally<Row>, entries: Fact[]) {
  for (const one of entries) tally.add(one);
  return tally.rows();
}

const calendarOf = (entries: Fact[], hour: number) => tallied(new Calendar(hour), entries);
const rhythmOf = (entries: Fact[], hour: number) => tallied(new Rhythm(hour), entries);

describe('the calendar', () => {
  test('counts the entries acted on apart from the resisted ones', () => {
    const entries = [
      entry('2026-03-01T00:00'),
      entry('2026-03-01T12:00', { resisted: true }),
      entry('2026-03-01T23:59'),
    ];
    expect(calendarOf(entries, 0)).toEqual([{ date: '2026-03-01', count: 2, resisted: 1 }]);
  });

  test('lists only days with entries, earliest first', () => {
    const entries = ['2026-03-05', '2026-02-27', '2026-03-01'].map((day) => entry(`${day}T12:00`));
    expect(calendarOf(entries, 0).map(({ date }) => date)).toEqual([
      '2026-02-27',
      '2026-03-01',
      '2026-03-05',
    ]);
  });

  test('uses the date of the place where the entry was made', () => {
    const entries = [entry('2026-03-02T04:30', { utcOffset: -300 })];
    expect(calendarOf(entries, 0)).toMatchObject([{ date: '2026-03-01' }]);
  });

  test('counts the hours before the start of the day toward the day before', () => {
    expect(calendarOf([entry('2026-03-02T01:30')], 4)).toMatchObject([{ date: '2026-03-01' }]);
  });
});

// 2 March 2026 is a Monday.
describe('the rhythm', () => {
  test('adds up the same hour of different weeks', () => {
    const entries = [
      entry('2026-03-02T09:00'),
      entry('2026-03-09T09:59'),
      entry('2026-03-16T09:30', { resisted: true }),
    ];
    expect(rhythmOf(entries, 0)).toEqual([{ weekday: 1, hour: 9, count: 2, resisted: 1 }]);
  });

  test('runs from the first hour of Monday to the last of Sunday', () => {
    const entries = ['01T23:59', '02T10:00', '02T00:00'].map((time) => entry(`2026-03-${time}`));
    expect(rhythmOf(entries, 0)).toMatchObject([
      { weekday: 1, hour: 0 },
      { weekday: 1, hour: 10 },
      { weekday: 7, hour: 23 },
    ]);
  });

  test('uses the local clock', () => {
    const entries = [entry('2026-03-02T20:30', { utcOffset: 345 })];
    expect(rhythmOf(entries, 0)).toMatchObject([{ weekday: 2, hour: 2 }]);
  });

  test('puts Saturday 01:30 in hour 1 of Friday when days start at 4', () => {
    expect(rhythmOf([entry('2026-03-07T01:30')], 4)).toMatchObject([{ weekday: 5, hour: 1 }]);
  });

  test('has the right hour for a local time just before 1970', () => {
    const entries = [entry('1970-01-01T00:00', { utcOffset: -300 })];
    expect(rhythmOf(entries, 0)).toMatchObject([{ weekday: 3, hour: 19 }]);
  });
});
