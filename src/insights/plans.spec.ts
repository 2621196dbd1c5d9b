import fc from 'fast-check';
import type { Mood } from '../database/entities/entry.entity.js';
import type { Fact } from './facts.js';
import { planProgressOf } from './plans.js';

type Side = [followed: number, count: number, mood?: Mood];

function summaryOf(...sides: [before: Side, after: Side]) {
  const entries = sides.flatMap(([followed, count, mood], day) =>
    Array.from({ length: count }, (_, index): Fact => ({
      ...{ triggerId: 'bored', behaviorId: index < followed ? 'walk' : 'scroll' },
      ...{
        instant: day * 86_400_000,
        utcOffset: 0,
        mood: mood ?? null,
        urge: null,
        resisted: false,
      },
    })),
  );
  const [trigger, behavior] = [
    { id: 'bored', name: 'Bored' },
    { id: 'walk', name: 'Walk' },
  ];
  return planProgressOf({ trigger, behavior, since: '1970-01-02', entries }, 0).summary;
}

test.each<[Side, Side, RegExp]>([
  [[0, 5], [0, 0], /^These entries hold nothing .* since the plan began\.$/],
  [[0, 0], [1, 1], /1 of 1 time\. These entries hold nothing earlier to compare with\.$/],
  [[0, 3], [3, 3], /no clear difference in how often\.$/],
  [[0, 4], [4, 4], /That is more often\. Other things/],
  [[15, 20], [2, 20], /That is less often\. Other things/],
  [
    [5, 10, 'good'],
    [5, 10, 'bad'],
    /in how often\. Your mood afterwards has been lower\. Other things/,
  ],
  [[5, 10, 'good'], [5, 9, 'bad'], /in how often\.$/],
  [[5, 10, 'good'], [5, 10, 'good'], /in how often\.$/],
])('%j before and %j after', (before, after, summary) => {
  expect(summaryOf(before, after)).toMatch(summary);
});

test('where nothing has changed, fewer than one plan in twenty is said to have', () => {
  const side = fc
    .noBias(fc.array(fc.boolean(), { minLength: 30, maxLength: 30 }))
    .map((rolls): Side => [rolls.filter(Boolean).length, 30]);
  const claims = fc
    .sample(fc.tuple(side, side), 1000)
    .filter((sides) => summaryOf(...sides).includes('That is'));
  expect(claims.length).toBeLessThan(50);
});
