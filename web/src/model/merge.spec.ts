import { changesFrom, merge } from './merge';

const base = { note: 'old', mood: 'bad' };

test('only what differs is a change', () => {
  expect(changesFrom(base, { note: 'old', mood: 'good' })).toEqual({ mood: 'good' });
});

test.each([
  ['nothing else changed', base, { note: 'mine' }, {}],
  ['another field changed', { ...base, mood: 'good' }, { note: 'mine' }, {}],
  ['it changed in the same way', { ...base, note: 'mine' }, {}, {}],
  ['it holds what I sent earlier', { ...base, note: 'earlier' }, { note: 'mine' }, {}],
  ['it changed in another way', { ...base, note: 'theirs' }, {}, { note: 'theirs' }],
])('merging a note where %s', (_, theirs, toWrite, conflicting) => {
  expect(merge([base, { note: 'earlier' }], { note: 'mine' }, theirs)).toEqual({
    toWrite,
    conflicting,
  });
});
