import type { Mood } from '../database/entities/entry.entity.js';
import type { Fact } from './facts.js';
import { progressOfPlans } from './plans.js';

/** One entry a day, with the walks spread evenly among them. */
type Side = [followed: number, days: number, mood?: Mood];

const SINCE = 100;
const plan = {
  trigger: { id: 'bored', name: 'Bored' },
  behavior: { id: 'walk', name: 'Walk' },
  since: '1970-04-11',
};

function entriesOf(...sides: [before: Side, after: Side]) {
  return sides.flatMap(([followed, days, mood], side) =>
    Array.from({ length: days }, (_, index): Fact => ({
      triggerId: 'bored',
      behaviorId: (index * followed) % days < followed ? 'walk' : 'scroll',
      instant: (SINCE + index - (side === 0 ? days : 0)) * 86_400_000,
      ...{ utcOffset: 0, mood: mood ?? null, urge: null, resisted: false },
    })),
  );
}

test.each<[Side, Side, RegExp]>([
  [[0, 5], [0, 0], /^These entries hold nothing .* since the plan began\.$/],
  [[0, 0], [1, 1], /1 of 1 time\. These entries hold nothing earlier to compare with\.$/],
  [[0, 13], [14, 14], /no clear difference in how often\.$/],
  [[0, 14], [13, 13], /no clear difference in how often\.$/],
  [[0, 14], [14, 14], /That is more often\. Other things/],
  [[15, 20], [2, 20], /That is less often\. Other things/],
  [
    [7, 14, 'good'],
    [7, 14, 'bad'],
    /in how often\. Your mood afterwards has been lower\. Other things/,
  ],
  [[7, 14, 'good'], [7, 14, 'good'], /in how often\.$/],
])('%j before and %j after', (before, after, summary) => {
  expect(progressOfPlans([plan], entriesOf(before, after), 0)[0]!.summary).toMatch(summary);
});

test('a change that is clear for one plan is not for one of fifty', () => {
  const entries = entriesOf([5, 20], [14, 20]);
  const others = Array.from({ length: 49 }, (_, index) => ({
    ...plan,
    trigger: { id: String(index), name: 'Other' },
  }));
  expect(progressOfPlans([plan], entries, 0)[0]!.shareChange).toBe('higher');
  expect(progressOfPlans([plan, ...others], entries, 0)[0]!.shareChange).toBe('unclear');
});
