import { type Entry, NO_DETAILS } from './entry';
import { localChangesSince, overlay } from './overlay';
import {
  afterDelivery,
  entryOf,
  newEntry,
  withAttempt,
  withResolution,
  withRevision,
} from './pending';

const entry = (id: string, occurredAt = '2026-03-01T10:00:00.000+00:00'): Entry => ({
  id,
  values: {
    trigger: { name: 'Bored' },
    behavior: { name: 'Scroll' },
    occurredAt,
    resisted: false,
    ...NO_DETAILS,
  },
});
const seen = entry('a');

describe('what is pending', () => {
  test('is gone once its latest revision has arrived', () => {
    const sent = newEntry(seen);
    expect(afterDelivery(withAttempt(sent), sent)).toBeUndefined();
  });

  test('keeps what was changed while it was on its way, also back to how it began', () => {
    const sent = withRevision(newEntry(seen), seen, { changes: { mood: 'bad', urge: 3 } });
    const stored = withRevision(sent, entryOf(sent), { changes: { mood: null } });
    const left = afterDelivery(stored, sent)!;
    expect(left).toMatchObject({ isNew: false, base: { mood: 'bad', urge: 3 } });
    expect(left.changes).toEqual({ mood: null });
  });

  test('starts each field from the version that the person saw when they first changed it', () => {
    const first = withRevision(undefined, seen, { changes: { mood: 'bad' } });
    const later = { ...seen, values: { ...seen.values, mood: 'bad' as const, urge: 7 } };
    const { base } = withRevision(first, later, { changes: { mood: 'good', urge: 2 } });
    expect(base).toMatchObject({ mood: null, urge: 7 });
  });

  test('is in conflict with a change that another tab put here unseen, until that is settled', () => {
    const first = withRevision(undefined, seen, { changes: { description: 'first' } });
    const second = withRevision(first, seen, { changes: { description: 'second', urge: 1 } });
    const conflict = { kind: 'conflict', theirs: { description: 'first' } };
    expect(second.problem).toEqual(conflict);
    expect(withRevision(second, seen, { changes: { mood: 'bad' } }).problem).toEqual(conflict);
    expect(
      withRevision(first, entryOf(first), { changes: { description: 'second' } }).problem,
    ).toBeUndefined();
  });

  test('does not grow with each retry', () => {
    expect(withAttempt(withAttempt(newEntry(seen))).mayOverwrite).toHaveLength(1);
  });

  test('may overwrite the other version once that has been seen', () => {
    const mine = withRevision(undefined, seen, { changes: { description: 'mine' } });
    const theirs = { description: 'theirs' };
    expect(
      withResolution({ ...mine, problem: { kind: 'conflict', theirs } }, theirs, {
        description: 'both',
      }),
    ).toMatchObject({
      mayOverwrite: [theirs],
      changes: { description: 'both' },
      problem: undefined,
    });
  });
});

describe('a list', () => {
  test('shows new entries in their place by instant, edits on the server’s version, and no deleted ones', () => {
    const [edited, deleted] = [entry('edited'), entry('deleted')];
    const pending = [
      newEntry(entry('earlier', '2026-03-01T18:00:00.000+09:00')),
      newEntry(entry('later', '2026-03-01T06:00:00.000-05:00')),
      withRevision(undefined, edited, { changes: { mood: 'good' } }),
      withRevision(undefined, deleted, { fate: 'trash' }),
    ];
    const listed = [{ ...edited, values: { ...edited.values, urge: 4 } }, deleted];
    expect(
      overlay(listed, localChangesSince(0, { pending, delivered: [] }), () => true),
    ).toMatchObject([
      { id: 'later', delivery: 'unsent' },
      { id: 'edited', values: { mood: 'good', urge: 4 } },
      { id: 'earlier' },
    ]);
  });

  test('shows a delivered entry until it has been read again', () => {
    const state = { pending: [], delivered: [{ sent: newEntry(seen), at: 100 }] };
    expect(overlay([], localChangesSince(99, state), () => true)).toEqual([seen]);
    expect(overlay([], localChangesSince(100, state), () => true)).toEqual([]);
  });
});
