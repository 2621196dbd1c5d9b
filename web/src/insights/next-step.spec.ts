import { nextStepOf } from './next-step';

const loop = (
  name: string,
  count: number,
  rated: number,
  { trigger = 'bored', ...more }: any = {},
) => ({
  trigger: { id: trigger, name: trigger },
  behavior: { id: name, name },
  count,
  rated,
  meanMood: 1,
  ...more,
});
const scroll = loop('scroll', 4, 3, { meanMood: -1 });
const run = loop('run', 9, 9, { trigger: 'morning', goal: 'build' });

test.each([
  [[loop('walk', 1, 1), loop('scroll', 4, 1)], 'add moods', 'scroll', 2],
  [[scroll, loop('nap', 2, 2, { trigger: 'tired' })], 'try another', 'scroll', undefined],
  [[scroll, loop('nap', 3, 0), loop('walk', 2, 2)], 'add moods', 'walk', 1],
  [[scroll, loop('smoke', 2, 2, { goal: 'break' })], 'try another', 'scroll', undefined],
  [[run, loop('smoke', 2, 2, { goal: 'break' })], 'add moods', 'smoke', 1],
  [[run], 'go on', 'run', undefined],
  [[{ ...run, meanMood: -1 }], 'go on', 'run', undefined],
  [[loop('read', 4, 4)], 'go on', 'read', undefined],
])(
  'the next step leads to a comparison, and away from no good habit: %#',
  (loops, kind, name, missing) => {
    const step: any = nextStepOf(loops, 3);
    expect([step.kind, step.loop.behavior.name, step.missing]).toEqual([kind, name, missing]);
  },
);

test('urges that were all resisted give no step', () => {
  expect(nextStepOf([loop('scroll', 0, 0)], 3)).toBeUndefined();
});
