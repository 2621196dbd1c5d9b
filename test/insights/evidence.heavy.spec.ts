import { CONTROL, FOUND, MISLED, shareTold, WALKER } from '../../bench/evidence/cases.js';
import { Dice, journalOf } from '../../bench/evidence/people.js';
import { sampleOf } from '../../src/insights/evidence/days.js';
import { moodScoresOf } from '../../src/insights/facts.js';
import { times } from '../support/client.js';

/** 5%, and two standard errors of it among 1,000 people. */
const AT_MOST = 0.064;

test.each(MISLED)('at most 5%% are misled about %s', (...one) => {
  expect(shareTold(one)).toBeLessThanOrEqual(AT_MOST);
});

test('nearly all of the same people would be misled by any higher mean', () => {
  expect(shareTold(CONTROL)).toBeGreaterThan(0.95);
});

test.each(FOUND.map(([one, atLeast]) => [one[0], one, atLeast] as const))(
  'most are told of %s',
  (_name, one, atLeast) => {
    expect(shareTold(one)).toBeGreaterThanOrEqual(atLeast);
  },
);

test('the gain that is to be found has the size and the entries that its name says', () => {
  const entries = times(1000, (seed) => journalOf(WALKER, new Dice(seed))).flat();
  const [walk, scroll] = ['walk', 'scroll'].map((id) =>
    sampleOf(
      moodScoresOf(entries.filter((e) => e.triggerId === 'trigger 0' && e.behaviorId === id)),
    ),
  );
  expect(walk!.mean - scroll!.mean).toBeCloseTo(1.2, 1);
  expect(Math.sqrt(walk!.variance)).toBeCloseTo(1, 1);
  expect([walk!.size, scroll!.size].map((size) => Math.round(size / 1000))).toEqual([27, 45]);
});
