import { actedOn, type Fact, leadingLoops, moodScore } from './facts.js';

function entry(triggerId: string, behaviorId: string, more: Partial<Fact> = {}): Fact {
  const blank = { instant: 0, utcOffset: 0, mood: null, urge: null, resisted: false };
  return { triggerId, behaviorId, ...blank, ...more };
}

test.each([
  ['struggling', -2],
  ['bad', -1],
  ['okay', 0],
  ['good', 1],
  ['great', 2],
] as const)('the mood %s counts as %d', (mood, score) => {
  expect(moodScore(mood)).toBe(score);
});

test('a resisted urge was not acted on', () => {
  const walk = entry('bored', 'walk');
  expect(actedOn([entry('bored', 'scroll', { resisted: true }), walk])).toEqual([walk]);
});

test('a loop is the entries that have the same trigger and behavior', () => {
  const entries = [
    entry('bored', 'scroll'),
    entry('bored', 'walk'),
    entry('tired', 'scroll'),
    entry('bored', 'scroll', { resisted: true }),
  ];
  expect(leadingLoops(entries)).toEqual({
    loops: [[entries[0], entries[3]], [entries[1]], [entries[2]]],
    firstLeftOut: undefined,
  });
});

describe('at the limit of 10,000 loops', () => {
  const frequent = Array.from({ length: 9999 }, (_, index) => entry('often', String(index)));
  const others = [...frequent, ...frequent, ...frequent, ...frequent];
  const done = (instant: number) => ({ instant });
  const resisted = (instant: number) => ({ instant, resisted: true });
  const loop = (name: string, entries: Partial<Fact>[]) =>
    entries.map((more) => entry('seldom', name, more));

  test('the ten-thousandth loop is still listed', () => {
    const { loops, firstLeftOut } = leadingLoops([...others, entry('seldom', 'walk')]);
    expect([loops.length, firstLeftOut]).toEqual([10_000, undefined]);
  });

  test('no more than 10,000 loops are listed', () => {
    const entries = [...others, entry('seldom', 'walk'), entry('seldom', 'nap')];
    expect(leadingLoops(entries).loops.length).toBe(10_000);
  });

  test.each([
    ['was acted on more', [done(1), done(2)], [done(3), resisted(4), resisted(5)]],
    ['was acted on as often, and resisted more', [done(1), resisted(2)], [done(3)]],
    ['is as frequent, and ended later', [done(1), done(2), done(6)], [done(3), done(4), done(5)]],
  ])('the last place goes to the loop that %s', (_why, winner, loser) => {
    const [kept, dropped] = [loop('kept', winner), loop('dropped', loser)];
    expect(leadingLoops([...dropped, ...kept, ...others]).firstLeftOut).toEqual(dropped);
    expect(leadingLoops([...kept, ...dropped, ...others]).firstLeftOut).toEqual(dropped);
  });
});
