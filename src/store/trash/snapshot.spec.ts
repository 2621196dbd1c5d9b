import { mergeSnapshots } from './snapshot.js';

const RECORD: any = { id: 'b', name: 'Walk' };

test('a record that is trashed again keeps what it had, and takes the newer values', () => {
  const earlier = {
    ...RECORD,
    goal: { goal: 'build' },
    skips: ['2024-01-01', '2024-01-02'],
    formerNames: ['Wlak'],
  };
  const later = { ...RECORD, name: 'Stroll', skips: ['2024-01-02', '2024-01-03'] };
  expect(mergeSnapshots(earlier, later)).toEqual({
    ...earlier,
    name: 'Stroll',
    skips: ['2024-01-01', '2024-01-02', '2024-01-03'],
  });
});

test('a first snapshot stays as it is', () => {
  expect(mergeSnapshots(undefined, RECORD)).toEqual(RECORD);
});
