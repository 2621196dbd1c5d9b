import { goalSentence, planSentence } from './sentences';

const side = (interval?: [number, number]): any => ({
  shareInterval: interval ? { low: interval[0], high: interval[1] } : null,
});

test.each([
  [side(), { ...side([0, 0.66]), followed: 0, count: 2 }, 'Log this trigger'],
  [side([0, 0.3]), side([0.31, 0.9]), 'more often'],
  [side([0.5, 0.9]), side([0, 0.4]), 'less often'],
  [side([0, 0.56]), side([0.44, 1]), 'No clear change'],
  [side(), side([0.44, 1]), 'no earlier entries'],
  [side([0, 0.56]), side(), 'Log this trigger'],
])('a plan’s verdict claims no more than the intervals show: %#', (before, after, words) => {
  expect(planSentence({ before, after })).toContain(words);
});

test.each([
  [
    { goal: 'build', days: 7, strength: 0.9, currentStreak: 5 },
    'A strong habit. 5 weeks in a row.',
  ],
  [
    { goal: 'build', days: 1, strength: 0.5, currentStreak: 0, longestStreak: 13 },
    'It is taking hold. Your best run was 13 days.',
  ],
  [
    { goal: 'break', count: 2, resisted: 8, daysFree: 0, longestGap: 6 },
    'Resisted 8 of 10 urges. Your longest break was 6 days.',
  ],
  [
    { goal: 'break', count: 1, resisted: 0, daysFree: 0, longestGap: 0 },
    'Log the urges that you resist, too. They count here.',
  ],
])('a goal is told by what went well: %#', (goal, sentence) => {
  expect(goalSentence(goal as any)).toBe(sentence);
});
