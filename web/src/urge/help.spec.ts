import { clearlyBetter, habitsAfter, lastTimesOf } from './help';
import { isOver, NO_URGE, secondsLeft, waitOf } from './urge-draft';

const named = (id: string, more = {}): any => ({ id, name: id, ...more });
const loop = (behavior: string, meanMood: number | null = null, trigger = 'bored') => ({
  trigger: named(trigger),
  behavior: named(behavior),
  meanMood,
});
const options = (loops: any[], goals: Record<string, string> = {}): any => ({
  loops,
  triggers: [],
  behaviors: ['read', 'snack', 'scroll', 'walk', 'nap'].map((id) => named(id, { goal: goals[id] })),
});
const names = (rows: { name: string }[]) => rows.map(({ name }) => name);

test('the urge is taken to be for what is being cut down, and then for what felt bad', () => {
  const loops = [loop('read', 1), loop('snack', -1), loop('scroll', 1), loop('nap', -2, 'tired')];
  expect(names(habitsAfter(named('bored'), options(loops, { scroll: 'break' }), []))).toEqual([
    'scroll',
    'snack',
    'read',
  ]);
});

test('it is never for the plan, a habit to build, or one that is archived', () => {
  const cue = named('bored', { plan: { behaviorId: 'read' } });
  const loops = [loop('read'), loop('walk'), loop('archived')];
  expect(names(habitsAfter(cue, options(loops, { walk: 'build' }), [loop('nap')]))).toEqual([
    'nap',
  ]);
});

test('a kept finding takes today’s names, and drops what is gone or now to be cut down', () => {
  const moods = { meanMood: 1, rated: 9 };
  const better = ['walk', 'gone', 'snack', undefined].map((behaviorId) => ({
    behaviorId,
    ...moods,
  }));
  const findings = [{ triggerId: 'bored', behaviorId: 'scroll', ...moods, better }];
  const found = clearlyBetter(loop('scroll'), findings, options([], { snack: 'break' }));
  expect(found!.better.map(({ behavior }) => behavior?.name)).toEqual(['walk', undefined]);
  expect(clearlyBetter(loop('scroll', null, 'tired'), findings, options([]))).toBeUndefined();
});

test('the last times are the newest three of the loop that were done and described', () => {
  const entries: any[] = [
    { mood: 'good', resisted: true },
    { mood: 'bad', ...loop('walk') },
    {},
    { mood: 'great' },
    { reward: 'Sweet' },
    { mood: 'bad' },
    { mood: 'bad' },
  ].map((values, id) => ({ id, values: { ...loop('scroll'), ...values } }));
  expect(lastTimesOf(loop('scroll'), entries).map(({ id }) => id)).toEqual([3, 4, 5]);
});

test.each([
  [0, 300],
  [299_001, 1],
  [300_000, 0],
  [9_000_000, 0],
  [-9_000_000, 300],
])('%d ms into five minutes, %d seconds are left', (now, left) => {
  expect(secondsLeft(waitOf(5, 0), now)).toBe(left);
});

test('an urge is over an hour after it was last touched', () => {
  expect([3_600_000, 3_600_001].map((now) => isOver(NO_URGE, now))).toEqual([false, true]);
});
