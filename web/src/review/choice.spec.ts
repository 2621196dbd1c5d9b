import { ALL, isAnythingChosen, isChosen, NONE, queryOf, toggled } from './choice';

test('a tick is undone by a second, and what was never seen follows the mode', () => {
  const [allButA, onlyA] = [toggled(ALL, 'a'), toggled(NONE, 'a')];
  expect(['a', 'new'].map((id) => isChosen(allButA, id))).toEqual([false, true]);
  expect(['a', 'new'].map((id) => isChosen(onlyA, id))).toEqual([true, false]);
  expect([toggled(allButA, 'a'), toggled(onlyA, 'a')]).toEqual([ALL, NONE]);
});

test('each mode has its own parameter', () => {
  expect(queryOf({ trigger: toggled(ALL, 'a'), behavior: toggled(NONE, 'b') })).toEqual({
    withoutTriggerId: ['a'],
    behaviorId: ['b'],
  });
});

test('with none of either kind there is nothing to ask for', () => {
  expect(isAnythingChosen({ trigger: ALL, behavior: ALL })).toBe(true);
  expect(isAnythingChosen({ trigger: ALL, behavior: NONE })).toBe(false);
  expect(isAnythingChosen({ trigger: NONE, behavior: ALL })).toBe(false);
});
