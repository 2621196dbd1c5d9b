import { NO_DETAILS } from '../model/entry';
import { afterDelivery, newEntry, type Pending, withRevision } from '../model/pending';
import { emptyDay, goalStatusOf, type RunningGoal } from './goal-status';

const TODAY = '2026-03-04';
const behavior = { id: 'b', name: 'Walk' };
const week = { from: '2026-03-02', to: '2026-03-08', done: 1, needed: 3 };
const stored = (count: number, resisted = 0) => [
  { date: '2026-03-03', count, resisted, dayOff: false },
];
const logged = (occurredAt: string) => ({
  id: 'e',
  values: { trigger: behavior, behavior, occurredAt, resisted: false, ...NO_DETAILS },
});

function sentenceAfter(goal: Partial<RunningGoal>, ...localChanges: Pending[]) {
  const whole: RunningGoal = { behavior, goal: 'build', period: null, recent: [], ...goal };
  return goalStatusOf(whole, localChanges, TODAY, 0).sentence;
}

const sentence = (goal: Partial<RunningGoal>, ...days: string[]) =>
  sentenceAfter(goal, ...days.map((day) => newEntry(logged(day))));

test('an unsent entry adds a day, unless that day is done already or lies before the period', () => {
  const goal = { period: week, recent: stored(1) };
  expect(sentence(goal, '2026-03-03', '2026-03-01')).toBe('1 of 3 days this week');
  expect(sentence(goal, TODAY, TODAY)).toBe('2 of 3 days this week');
  expect(sentence(goal, TODAY, '2026-03-02')).toBe('Done: 3 days this week');
});

test.each([
  [{ period: { ...week, done: 0 } }, 'Aiming for 3 days this week'],
  [{ period: { ...week, done: 0, needed: 0 } }, 'Time off this week'],
  [{ period: { ...week, from: '2026-03-01', to: '2026-03-31' } }, '1 of 3 days this month'],
  [{ period: { ...week, from: '2026-02-23', to: '2026-03-01' } }, 'A new period has begun'],
  [{ period: { ...week, to: '2026-03-11' } }, '1 of 3 days in these 10 days'],
  [{ recent: stored(2, 8) }, 'Resisted 8 of 10 urges in the last week'],
  [{ recent: stored(4) }, 'You are noticing it, which is where change starts'],
  [{ recent: [{ ...stored(4)[0]!, date: '2026-03-01' }] }, '3 days since the last time'],
])('no goal is told as a zero: %#', (goal, expected) => {
  expect(sentence(goal)).toBe(expected);
});

describe('an unsent change to a stored entry', () => {
  const entry = logged('2026-03-03');
  const change = (what: Parameters<typeof withRevision>[2], earlier?: Pending) =>
    withRevision(earlier, entry, what);
  const [trashed, restored] = [change({ fate: 'trash' }), change({ fate: 'restore' })];
  const [NONE, ONE] = ['Aiming for 3 days this week', '1 of 3 days this week'];

  test.each([
    ['a delete', trashed, NONE],
    ['a delete and its Undo', change({ fate: 'restore' }, trashed), ONE],
    ['a note', change({ changes: { description: 'Rain' } }), ONE],
    ['a move within the week', change({ changes: { occurredAt: TODAY } }), ONE],
    ['a move out of the week', change({ changes: { occurredAt: '2026-03-01' } }), NONE],
    ['another behavior', change({ changes: { behavior: { name: 'Read' } } }), NONE],
    ['resisted after all', change({ changes: { resisted: true } }), NONE],
  ])('counts: %s', (_, localChanges, expected) => {
    expect(sentenceAfter({ period: week, recent: stored(1) }, localChanges)).toBe(expected);
  });

  test.each([
    ['a restore', restored, ONE],
    ['a restore and another delete', change({ fate: 'trash' }, restored), NONE],
    [
      'an Undo that overtook its delete',
      afterDelivery(change({ fate: 'restore' }, trashed), trashed)!,
      ONE,
    ],
  ])('counts from the trash: %s', (_, localChanges, expected) => {
    expect(sentenceAfter({ period: { ...week, done: 0 }, recent: stored(0) }, localChanges)).toBe(
      expected,
    );
  });

  test('leaves a day done that has another entry', () => {
    expect(sentenceAfter({ period: week, recent: stored(2) }, trashed)).toBe(ONE);
  });

  test('counts toward a goal to break', () => {
    expect(sentenceAfter({ recent: stored(2) }, change({ changes: { resisted: true } }))).toBe(
      'Resisted 1 of 2 urges in the last week',
    );
  });
});

test("an amount counts once, whichever of its versions the server's answer has", () => {
  const progress = {
    goal: 'break' as const,
    from: TODAY,
    to: TODAY,
    days: 1,
    amount: 60,
    target: 60,
    excused: 0,
  };
  const entry = { ...logged(TODAY), values: { ...logged(TODAY).values, amount: 12 } };
  const typedOn = withRevision(undefined, entry, { changes: { amount: 12.5 } });
  for (const counted of [undefined, 20, 1, 12, 12.5]) {
    const goal = {
      progress: { ...progress, total: 7 + (counted ?? 0) },
      countedToday: counted === undefined ? [] : [{ id: 'e', amount: counted }],
      recent: [{ ...emptyDay(TODAY), amount: 7 + (counted ?? 0) }],
    };
    for (const changes of [[typedOn], [newEntry(entry), typedOn]])
      expect(sentenceAfter(goal, ...changes)).toBe('40.5 of 60 left today');
  }
});
