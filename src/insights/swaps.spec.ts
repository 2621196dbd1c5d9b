import type { LoopFigures } from './loops.js';
import { candidatesOf } from './swaps.js';

function loop(
  name: string,
  meanMood: number,
  { trigger = 'bored', goal = null as string | null, rated = 3 } = {},
) {
  const parents = { trigger: { id: trigger, name: trigger }, behavior: { id: name, name, goal } };
  return { ...parents, meanMood, rated, resistedRated: 0, resistedMood: null } as LoopFigures;
}

const swaps = (loops: LoopFigures[]) => candidatesOf(loops, new Set(['daylio']));

/** The names of the alternatives, under the name of the behavior that they would replace. */
function offers(...loops: LoopFigures[]) {
  return Object.fromEntries(
    swaps(loops).map(({ habit, others }) => [
      habit.behavior.name,
      others.map((other) => other.behavior.name),
    ]),
  );
}

test('a loop with a mean mood below 0 gets a swap', () => {
  expect(offers(loop('scroll', -0.1), loop('walk', 1))).toEqual({ scroll: ['walk'] });
});

test.each([1, -1])('a habit to break with a mood of %d gets a swap', (mood) => {
  expect(offers(loop('scroll', mood, { goal: 'break' }), loop('walk', 2))).toEqual({
    scroll: ['walk'],
  });
});

test('a loop with a mean mood of 0 needs no swap', () => {
  expect(offers(loop('scroll', 0), loop('walk', 2))).toEqual({});
});

test('alternatives are listed best first', () => {
  expect(offers(loop('scroll', -1), loop('read', 1), loop('walk', 2), loop('nap', 0))).toEqual({
    scroll: ['walk', 'read', 'nap'],
  });
});

test('only the ten best alternatives are listed', () => {
  const others = [...'abcdefghijkl'].map((name, index) => loop(name, index / 10));
  expect(offers(loop('scroll', -1), ...others)).toEqual({ scroll: [...'lkjihgfedc'] });
});

test('an alternative may feel bad, as long as it feels better', () => {
  expect(offers(loop('scroll', -2), loop('snack', -1))).toEqual({ scroll: ['snack'] });
});

test('a habit to build can be an alternative', () => {
  expect(offers(loop('scroll', -1), loop('walk', 1, { goal: 'build' }))).toEqual({
    scroll: ['walk'],
  });
});

test.each([
  ['feels the same', loop('other', -1)],
  ['follows another trigger', loop('other', 2, { trigger: 'tired' })],
  ['is itself a habit to break', loop('other', 2, { goal: 'break' })],
  ['has only two rated entries', loop('other', 2, { rated: 2 })],
])('a behavior that %s is no alternative', (_why, other) => {
  expect(offers(loop('scroll', -1), other)).toEqual({});
});

test('a loop with only two rated entries gets no swap', () => {
  expect(offers(loop('scroll', -2, { rated: 2 }), loop('walk', 2))).toEqual({});
});

test('a habit to break that is alone under its trigger gets no swap', () => {
  expect(offers(loop('scroll', -2, { goal: 'break' }))).toEqual({});
});

test('swaps keep the order of the loops', () => {
  const loops = [loop('snack', -1), loop('scroll', -2), loop('smoke', -0.5), loop('walk', 1)];
  expect(Object.keys(offers(...loops))).toEqual(['snack', 'scroll', 'smoke']);
});

test('a placeholder gets no swap', () => {
  const options = { trigger: 'daylio' };
  expect(offers(loop('work', -1, options), loop('friends', 2, options))).toEqual({});
});

test.each([
  [3, -0.9, { scroll: [] }],
  [2, 2, {}],
  [3, -1, {}],
])(
  'resisting %d times with a mood of %d, against -1, gives %j',
  (resistedRated, resistedMood, offered) => {
    expect(offers({ ...loop('scroll', -1), resistedRated, resistedMood })).toEqual(offered);
  },
);
