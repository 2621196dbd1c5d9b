import { westernDigits } from './digits.js';

test.each(['arab', 'arabext', 'deva', 'beng', 'thai', 'mymr', 'fullwide', 'mathmono'])(
  'reads %s digits',
  (numberingSystem) => {
    const written = (9_876_543_210).toLocaleString('en', { numberingSystem, useGrouping: false });
    expect(written).not.toMatch(/\d/);
    expect(westernDigits(`No. ${written}`)).toBe('No. 9876543210');
  },
);
