import { Entry } from '../../database/entities/entry.entity.js';
import { columnRule } from './column-rule.js';

test("a rule has the column's length, nullability, default and enum, and its notes", () => {
  expect(columnRule(Entry, 'reward')).toMatchObject({
    type: 'string',
    maxLength: 1000,
    nullable: true,
    required: false,
  });
  expect(columnRule(Entry, 'resisted')).toMatchObject({
    type: 'boolean',
    default: false,
    nullable: undefined,
  });
  expect(columnRule(Entry, 'mood').enum).toHaveLength(5);
  expect(columnRule(Entry, 'urge')).toMatchObject({ type: 'integer', minimum: 0, maximum: 10 });
  expect(columnRule(Entry, 'createdAt')).toMatchObject({ required: true, format: 'date-time' });
});

test.each(['instant', 'missing'])('the column %s cannot be converted, and is named', (column) => {
  expect(() => columnRule(Entry, column)).toThrow(`Entry.${column} `);
});

test('a number without a range of its own gets what MySQL can store', () => {
  expect(columnRule(Entry, 'textBytes').maximum).toBe(2_147_483_647);
});
