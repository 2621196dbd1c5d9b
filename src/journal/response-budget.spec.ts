import { serialize } from '../http/serialization/serialize.js';
import { EntryDto } from './record.dto.js';
import { countThatFit, ENTRY_BYTES, MAX_NESTED_ENTRIES, withinBudget } from './response-budget.js';

/** A row whose JSON has exactly this many bytes. */
function sized(bytes: number, fields: object): any {
  const padding = bytes - JSON.stringify({ ...fields, text: '' }).length;
  return { ...fields, text: 'x'.repeat(padding) };
}

const TRIGGERS = [sized(40, { id: 't1' }), sized(40, { id: 't2' })];
const BEHAVIORS = [sized(30, { id: 'b1' }), sized(30, { id: 'b2' })];
const ENTRIES = [
  ['t1', 'b1'],
  ['t1', 'b1'],
  ['t2', 'b1'],
  ['t1', 'b2'],
].map(([triggerId, behaviorId], id) => sized(100, { id, triggerId, behaviorId }));
const READ = { entries: ENTRIES, bytes: 400, truncated: false };

const JOURNAL = { listsTriggers: true, nestsBehaviors: true, nestsTriggers: true, entryCopies: 2 };
const TRIGGER_VIEW = { ...JOURNAL, nestsTriggers: false, entryCopies: 1 };
const BEHAVIOR_VIEW = {
  listsTriggers: false,
  nestsBehaviors: false,
  nestsTriggers: true,
  entryCopies: 1,
};

function keptWithin(bytes: number, layout: typeof JOURNAL, read = READ) {
  const { triggers, truncated } = withinBudget(TRIGGERS, BEHAVIORS, read, layout, bytes);
  const entries = triggers.flatMap(({ loops }) => loops.flatMap((loop) => loop.entries));
  return { ids: entries.map(({ id }) => id).sort(), truncated };
}

test.each([
  [0, 0],
  [2, 0],
  [3, 1],
  [6, 1],
  [7, 2],
  [99, 3],
])('in a room of %d, of sizes 3, 4 and 5 the first %d fit', (room, count) => {
  expect(countThatFit([3, 4, 5], room, (size) => size)).toBe(count);
});

// In a journal, the triggers take 80. The entries then take 200 each, with 70 more for a new loop
// and 30 for a new behavior: 300, 200, 270 and 300.
test.each([
  [1150, [0, 1, 2, 3], false],
  [1149, [0, 1, 2], true],
  [850, [0, 1, 2], true],
  [849, [0, 1], true],
  [580, [0, 1], true],
  [579, [0], true],
  [379, [], true],
])('a journal of at most %d bytes keeps the newest entries %j', (bytes, ids, truncated) => {
  expect(keptWithin(bytes, JOURNAL)).toEqual({ ids, truncated });
});

test.each([
  ['the trigger view', 80 + 400 + 3 * 30 + 60, TRIGGER_VIEW],
  ['the behavior view', 400 + 3 * 40 + 60, BEHAVIOR_VIEW],
])('%s pays only for what it shows: %d bytes', (_, bytes, layout) => {
  expect(keptWithin(bytes, layout).truncated).toBe(false);
  expect(keptWithin(bytes - 1, layout)).toEqual({ ids: [0, 1, 2], truncated: true });
});

test('an estimate that is too high drops nothing', () => {
  expect(keptWithin(1150, JOURNAL, { ...READ, bytes: 5000 })).toEqual({
    ids: [0, 1, 2, 3],
    truncated: false,
  });
});

test.each([400, 5000])(
  'entries that were cut while reading count as truncated (estimate %d)',
  (bytes) => {
    expect(keptWithin(1150, JOURNAL, { ...READ, bytes, truncated: true }).truncated).toBe(true);
  },
);

describe('listed triggers', () => {
  const listed = (all: any[], bytes?: number) => {
    const { triggers, truncated } = withinBudget(
      all,
      [],
      { ...READ, entries: [], bytes: 0 },
      JOURNAL,
      bytes,
    );
    return [triggers.length, truncated];
  };

  test('take at most half of the room', () => {
    expect([listed(TRIGGERS, 160), listed(TRIGGERS, 159)]).toEqual([
      [2, false],
      [1, true],
    ]);
  });

  test('are sized without the folded name, which no response has', () => {
    expect(
      listed(
        TRIGGERS.map((row) => ({ ...row, nameKey: 'long' })),
        160,
      ),
    ).toEqual([2, false]);
  });

  test('are at most 50,000', () => {
    const many = Array.from({ length: MAX_NESTED_ENTRIES + 1 }, (_, id) => ({ id }));
    expect(listed(many)).toEqual([50_000, true]);
  });
});

test("the allowance for an entry is within 1% of the longest one's JSON, beside its text", async () => {
  const [id, time] = ['0'.repeat(36), '2026-01-01T00:00:00.000Z'];
  const texts = { description: null, reward: null, result: null };
  const row = {
    id,
    userId: id,
    triggerId: id,
    behaviorId: id,
    createdAt: time,
    updatedAt: time,
    occurredAt: '2026-01-01T00:00:00.000+01:00',
    mood: 'struggling',
    urge: null,
    amount: 999_999_999.999,
    resisted: false,
    timeKnown: false,
    ...texts,
  };
  const json = JSON.stringify(
    await serialize(EntryDto, row, { viewer: { id }, url: '', basePath: '' }),
  );
  const bytes = json.length - JSON.stringify(Object.values(texts)).length;
  expect(Math.abs(bytes / ENTRY_BYTES - 1)).toBeLessThan(0.01);
});
