import { toView } from '../http/serialization/serialize.js';
import { JournalRows } from './journal-rows.js';
import { BehaviorViewDto, JournalDto, TriggerViewDto } from './views.dto.js';

const triggers: any[] = [
  { id: 't1', userId: 'me' },
  { id: 't2', userId: 'me' },
  { id: 'their-trigger', userId: 'them' },
];
const behaviors: any[] = [
  { id: 'b1', visibility: 'shared', creatorId: 'them' },
  { id: 'b2', visibility: 'private', creatorId: 'me' },
  { id: 'their-behavior', visibility: 'private', creatorId: 'them' },
];
const entry = (id: string, userId: string, triggerId: string, behaviorId: string): any => ({
  id,
  userId,
  triggerId,
  behaviorId,
  searchText: 'internal',
});
const entries = [
  entry('e1', 'me', 't1', 'b1'),
  entry('e2', 'me', 't2', 'b2'),
  entry('their-1', 'them', 'their-trigger', 'b1'),
  entry('their-2', 'them', 't1', 'b1'),
  entry('their-3', 'me', 'their-trigger', 'b1'),
  entry('their-4', 'me', 't1', 'their-behavior'),
];
const context = { viewer: { id: 'me' }, url: '/', basePath: '' };
const outline = (parents: any[], children: string) =>
  parents.map((parent) => [
    parent.id,
    ...parent[children].map((child: any) => [child.id, ...child.entries.map((e: any) => e.id)]),
  ]);

test("a journal handed other users' rows drops them", () => {
  const view = toView(
    JournalDto,
    { passwordHash: 'internal', rows: new JournalRows(triggers, behaviors, entries) },
    context,
  );
  expect(outline(view.triggers, 'behaviors')).toEqual([
    ['t1', ['b1', 'e1']],
    ['t2', ['b2', 'e2']],
  ]);
  expect(outline(view.behaviors, 'triggers')).toEqual([
    ['b1', ['t1', 'e1']],
    ['b2', ['t2', 'e2']],
  ]);
  expect(JSON.stringify(view)).not.toMatch(/the[mi]|internal/);
});

test("a parent handed another parent's loops and entries drops them", () => {
  const rows = new JournalRows([], [], []);
  const loops = [0, 1].map((index) => ({
    trigger: triggers[index],
    behavior: behaviors[index],
    entries,
  }));
  rows.loopsOfTrigger = rows.loopsOfBehavior = () => loops;
  expect(outline([toView(TriggerViewDto, { ...triggers[0], rows }, context)], 'behaviors')).toEqual(
    [['t1', ['b1', 'e1']]],
  );
  expect(
    outline([toView(BehaviorViewDto, { ...behaviors[1], rows }, context)], 'triggers'),
  ).toEqual([['b2', ['t2', 'e2']]]);
});

test('with no viewer nothing is shown', () => {
  const view = toView(
    JournalDto,
    { rows: new JournalRows(triggers, behaviors, entries) },
    { viewer: undefined, url: '/', basePath: '' },
  );
  expect([view.triggers, view.behaviors]).toEqual([[], []]);
});
