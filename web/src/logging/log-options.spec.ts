import { behaviorsAfter, inStableOrder, logOptionsOf, loopsWithPlans } from './log-options';

const named = (name: string) => ({ id: name.toLowerCase(), name });
const loop = (trigger: string, behavior: string) => ({
  trigger: named(trigger),
  behavior: named(behavior),
});
const namesOf = (items: { name: string }[]) => items.map(({ name }) => name);

const plan = { behaviorId: 'walk', note: null, since: '2026-01-01' };
const names = {
  trigger: ['Bored', 'Old', 'Tired'].map((name) => ({
    ...named(name),
    archived: name === 'Old',
    placeholder: false,
    plan,
  })),
  behavior: ['Coffee', 'Read', 'Scroll', 'Walk'].map((name) => ({
    ...named(name),
    archived: false,
    goal: null,
  })),
};

test('frequent names come first, then those logged offline, and archived ones not at all', () => {
  const offline = [
    { trigger: { name: 'tired' }, behavior: { name: 'COFFEE' } },
    { trigger: { name: 'New' }, behavior: { name: 'Read' } },
  ];
  const { loops, triggers } = logOptionsOf(names, [loop('Tired', 'Coffee')], offline);
  expect([loops.length, namesOf(triggers)]).toEqual([2, ['Tired', 'New', 'Bored']]);
});

test('after a trigger come its plan, what has followed it, and the rest', () => {
  const logOptions = logOptionsOf(
    names,
    [loop('Tired', 'Coffee'), { ...loop('Bored', 'Scroll'), meanMood: -1 }],
    [],
  );
  expect(
    behaviorsAfter(names.trigger[0]!, logOptions).map(({ name, mood }) => [name, mood]),
  ).toEqual([
    ['Walk', null],
    ['Scroll', 'bad'],
    ['Coffee', null],
    ['Read', null],
  ]);
});

test('a plan gets a button beside the habit that it is to replace, unless it has one', () => {
  const frequent = [loop('Bored', 'Scroll'), loop('Tired', 'Coffee'), loop('Tired', 'Walk')];
  const loops = loopsWithPlans(logOptionsOf(names, frequent, []));
  expect(namesOf(loops.map(({ behavior }) => behavior))).toEqual([
    'Scroll',
    'Walk',
    'Coffee',
    'Walk',
  ]);
});

test('a loop that is shown keeps its place when the ranking changes', () => {
  const [a, b, c] = [loop('A', 'A'), loop('B', 'B'), loop('C', 'C')];
  expect(inStableOrder([a, b], [c, b, a], 3)).toEqual([a, b, c]);
});
