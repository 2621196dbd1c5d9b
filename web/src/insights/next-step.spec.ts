import { nextStepOf } from './next-step';

const loop = (name: string, count: number, rated: number, trigger = 'bored') => ({
  trigger: { id: trigger, name: trigger },
  behavior: { id: name, name },
  count,
  rated,
});

test.each([
  [[loop('walk', 1, 1), loop('scroll', 4, 1)], 'add moods', 'scroll', 2],
  [[loop('scroll', 4, 3), loop('nap', 3, 3, 'tired')], 'try another', 'scroll', undefined],
  [[loop('scroll', 4, 3), loop('nap', 3, 0), loop('walk', 2, 2)], 'add moods', 'walk', 1],
  [[loop('scroll', 4, 3), loop('walk', 3, 3)], 'go on', 'scroll', undefined],
])('the next step leads to a comparison: %#', (loops, kind, name, missing) => {
  const step: any = nextStepOf(loops, 3);
  expect([step.kind, step.loop.behavior.name, step.missing]).toEqual([kind, name, missing]);
});

test('urges that were all resisted give no step', () => {
  expect(nextStepOf([loop('scroll', 0, 0)], 3)).toBeUndefined();
});
