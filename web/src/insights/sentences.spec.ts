import { goalSentence, planSentence } from './sentences';

const side = (followed: number, count: number) => ({ followed, count });

test.each([
  [{ after: side(0, 2) }, /^Log this trigger/],
  [{ after: side(0, 0) }, /^Log this trigger/],
  [{ before: side(0, 0) }, /no earlier entries/],
  [{}, /^No clear change so far in how likely you are to do it\.$/],
  [{ shareChange: 'higher' }, /more likely to do it when the trigger comes\.$/],
  [{ shareChange: 'lower' }, /less likely/],
  [
    { moodChange: 'higher' },
    /^No clear change.* Your mood has been higher, which may have other causes\.$/,
  ],
])('a plan’s verdict is the server’s, whatever the counts suggest: %#', (changes, words) => {
  const plan = {
    before: side(0, 20),
    after: side(20, 20),
    shareChange: 'unclear',
    moodChange: 'unclear',
  };
  expect(planSentence({ ...plan, ...changes } as any)).toMatch(words);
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
