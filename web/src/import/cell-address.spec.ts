import { cellAddress } from './cell-address';

test.each([
  [1, 'A6'],
  [26, 'Z6'],
  [27, 'AA6'],
  [52, 'AZ6'],
])('column %d of row 6 is %s', (column, address) => {
  expect(cellAddress(6, column)).toBe(address);
});
