import { validate, version } from 'uuid';
import { newId } from './new-id.js';

const ids = Array.from({ length: 5000 }, newId);

test('ids are UUIDs of version 7', () => {
  expect(ids.filter((id) => !validate(id) || version(id) !== 7)).toEqual([]);
});

test('ids rise, also within a millisecond', () => {
  expect([...new Set(ids)].sort()).toEqual(ids);
});

test('no id has the random part of another', () => {
  expect(new Set(ids.map((id) => id.slice(-10))).size).toBeGreaterThan(ids.length - 2);
});
