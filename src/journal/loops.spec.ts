import { groupIntoLoops } from './loops.js';

const named = (...ids: string[]): any[] => ids.map((id) => ({ id }));
const entries: any[] = [
  ['t2', 'b2'],
  ['t1', 'b2'],
  ['t1', 'b1'],
  ['t1', 'b2'],
  ['gone', 'b1'],
  ['t1', 'gone'],
].map(([triggerId, behaviorId], id) => ({ id, triggerId, behaviorId }));
const { triggers, behaviors } = groupIntoLoops(
  named('t1', 't2', 't3'),
  named('b1', 'b2', 'b3'),
  entries,
);

const outline = (rows: any[], partner: string) =>
  rows.map(({ id, loops }) => [
    id,
    ...loops.map(
      (loop: any) => `${loop[partner].id}: ${loop.entries.map((entry: any) => entry.id).join()}`,
    ),
  ]);

test("a trigger's loops are in the behaviors' order, with their entries as given", () => {
  expect(outline(triggers, 'behavior')).toEqual([
    ['t1', 'b1: 2', 'b2: 1,3'],
    ['t2', 'b2: 0'],
    ['t3'],
  ]);
});

test("a behavior's loops are in the triggers' order", () => {
  expect(outline(behaviors, 'trigger')).toEqual([
    ['b1', 't1: 2'],
    ['b2', 't1: 1,3', 't2: 0'],
    ['b3'],
  ]);
});

test('both views hold the same loops, so that each is serialised once', () => {
  expect(triggers[0]!.loops[0]).toBe(behaviors[0]!.loops[0]);
});
