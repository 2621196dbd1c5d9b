import { type Fact, type Facts, leadingLoops } from './facts.js';
import { loopsOf } from './loops.js';

const noonOn = (date: string) => Date.parse(`${date}T12:00Z`);

function entry(triggerId: string, behaviorId: string, more: Partial<Fact> = {}): Fact {
  const blank = { utcOffset: 0, mood: null, urge: null, resisted: false };
  return { triggerId, behaviorId, instant: noonOn('2026-03-01'), ...blank, ...more };
}

const scroll = (more: Partial<Fact> = {}) => entry('bored', 'scroll', more);
const times = (count: number, fact: Fact) => Array<Fact>(count).fill(fact);

function rowsOf(entries: Fact[], more: Partial<Facts> = {}) {
  const triggers = ['bored', 'tired'].map((id) => ({ id, name: id }));
  const behaviors = ['nap', 'scroll', 'walk'].map((id) => ({ id, name: id, goal: null }));
  return loopsOf({
    entries,
    ...leadingLoops(entries),
    triggers,
    behaviors,
    placeholderIds: new Set(),
    ...more,
  });
}

const namesOf = (rows: Awaited<ReturnType<typeof rowsOf>>) =>
  rows.map(({ trigger, behavior }) => `${trigger.name} ${behavior.name}`);

describe('in the example of docs/clients/insights.md', () => {
  const entries = [
    scroll({ mood: 'good' }),
    ...times(3, scroll()),
    scroll({ resisted: true }),
    ...times(3, scroll({ mood: 'bad', instant: noonOn('2026-03-31') })),
    ...times(3, entry('bored', 'walk')),
    entry('tired', 'scroll'),
    ...times(3, entry('tired', 'nap')),
  ];

  test.each([
    ['count', 7],
    ['resisted', 1],
    ['share', 0.7],
    ['baseline', 0.25],
    ['rated', 4],
    ['meanMood', -0.5],
    ['recentMood', -2.5 / 3.5],
  ] as const)('scrolling when bored has a %s of %d', (field, value) => {
    expect(rowsOf(entries)[0]![field]).toBeCloseTo(value, 10);
  });

  test('the share of scrolling when bored lies between 0.40 and 0.89', () => {
    expect(rowsOf(entries)[0]!.shareInterval).toEqual({
      low: expect.closeTo(0.4),
      high: expect.closeTo(0.89),
    });
  });

  test('a behavior that follows no other trigger has a baseline of 0', () => {
    expect(rowsOf(entries)[1]).toMatchObject({ behavior: { name: 'walk' }, baseline: 0 });
  });

  test('the entries of loops that are not listed still count in the shares', () => {
    const loops = leadingLoops(entries).loops.slice(0, 1);
    expect(rowsOf(entries, { loops })).toMatchObject([{ share: 0.7, baseline: 0.25 }]);
  });
});

test('the loop acted on most comes first, however often another was resisted', () => {
  const entries = [...times(5, scroll({ resisted: true })), entry('tired', 'walk')];
  expect(namesOf(rowsOf(entries))).toEqual(['tired walk', 'bored scroll']);
});

test('of loops acted on equally often, the one resisted more comes first', () => {
  const entries = [scroll(), entry('tired', 'walk'), entry('tired', 'walk', { resisted: true })];
  expect(namesOf(rowsOf(entries))).toEqual(['tired walk', 'bored scroll']);
});

test('loops that tie are in order of trigger, then of behavior', () => {
  const entries = [entry('bored', 'walk'), entry('tired', 'nap'), scroll(), entry('bored', 'nap')];
  expect(namesOf(rowsOf(entries))).toEqual([
    'bored nap',
    'bored scroll',
    'bored walk',
    'tired nap',
  ]);
});

test('a loop is left out if its trigger or its behavior is unknown', () => {
  const entries = [entry('gone', 'walk'), entry('bored', 'gone'), scroll()];
  expect(namesOf(rowsOf(entries))).toEqual(['bored scroll']);
});

test('a figure with nothing to go on is null', () => {
  expect(rowsOf([scroll({ resisted: true })])[0]).toMatchObject({
    share: null,
    shareInterval: null,
    baseline: null,
    meanUrge: null,
    meanMood: null,
    recentMood: null,
  });
});

test('the mood of a resisted urge is not counted', () => {
  const entries = [scroll({ mood: 'okay' }), scroll({ mood: 'great', resisted: true })];
  expect(rowsOf(entries)[0]).toMatchObject({ rated: 1, meanMood: 0, recentMood: 0 });
});

test('the mean urge is of all urges given, zero and resisted ones too', () => {
  const entries = [scroll({ urge: 0 }), scroll({ urge: 9, resisted: true }), scroll()];
  expect(rowsOf(entries)[0]!.meanUrge).toBe(4.5);
});

test('the first and last entry are found by instant, resisted ones too', () => {
  const entries = [
    scroll({ instant: noonOn('2026-03-02') }),
    scroll({ instant: noonOn('2026-03-04'), utcOffset: -300, resisted: true }),
    scroll({ instant: noonOn('2026-03-01'), utcOffset: 60, resisted: true }),
    scroll({ instant: noonOn('2026-03-03') }),
  ];
  expect(rowsOf(entries)[0]).toMatchObject({
    firstAt: '2026-03-01T13:00:00.000+01:00',
    lastAt: '2026-03-04T07:00:00.000-05:00',
  });
});

test('entries at the same instant are first and last in the order given', () => {
  expect(rowsOf([scroll({ utcOffset: 60 }), scroll({ utcOffset: 120 })])[0]).toMatchObject({
    firstAt: '2026-03-01T13:00:00.000+01:00',
    lastAt: '2026-03-01T14:00:00.000+02:00',
  });
});

test('a behavior that was only ever resisted has a baseline of 0', () => {
  const rows = rowsOf([entry('tired', 'nap'), scroll({ resisted: true })]);
  expect(rows[1]).toMatchObject({ behavior: { name: 'scroll' }, baseline: 0 });
});

test('the recent mood is still a number when moods lie 90 years apart', () => {
  const entries = [
    scroll({ mood: 'bad', instant: 0 }),
    scroll({ mood: 'great', instant: noonOn('2060-01-01') }),
  ];
  expect(rowsOf(entries)[0]!.recentMood).toBe(2);
});

test("a placeholder's entries are in no baseline, and its own is that of all real triggers", () => {
  const entries = [
    ...times(3, scroll()),
    entry('tired', 'scroll'),
    ...times(2, entry('tired', 'nap')),
    entry('bored', 'nap'),
  ];
  const rows = rowsOf(entries, { placeholderIds: new Set(['tired']) });
  expect(namesOf(rows)).toEqual(['bored scroll', 'tired nap', 'bored nap', 'tired scroll']);
  expect(rows.map(({ baseline }) => baseline)).toEqual([null, 0.25, null, 0.75]);
});

test('the mood after resisting is kept apart from the mood after acting', () => {
  const entries = [
    scroll({ mood: 'bad' }),
    scroll({ resisted: true }),
    scroll({ resisted: true, mood: 'great' }),
  ];
  expect(rowsOf(entries)).toMatchObject([
    { rated: 1, meanMood: -1, resistedRated: 1, resistedMood: 2 },
  ]);
});
