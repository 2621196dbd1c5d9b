import { TimeColumn } from './time-column.js';

const local = (clock: string) => ({ time: Date.parse(`1970-01-01T${clock}Z`), offset: 'local' });

function columnOf(...cells: string[]) {
  const column = new TimeColumn();
  for (const cell of cells) column.note(cell);
  return column;
}

test.each([
  ['21:05', '21:05'],
  ['21.05', '21:05'],
  ['0.878472', '21:05'],
  ['0.00', '00:00'],
])('%s needs no other row to be read as %s', (text, clock) => {
  expect(columnOf().read(text)).toEqual(local(clock));
});

test.each([
  ['0.878472', '06:00'],
  ['0,5', '06:00'],
  ['21.05', '00:25'],
  ['9.05', '00:25'],
])('a row with %s makes 0.25 mean %s', (other, clock) => {
  expect(columnOf('0.25', other).read('0.25')).toEqual(local(clock));
});

test('a date that has lost its format makes 0.25 a fraction of a day', () => {
  const column = columnOf('0.25');
  column.noteUnformattedDate();
  expect(column.read('0.25')).toEqual(local('06:00'));
});

test.each([[[]], [['0.30']], [['21:05']], [['21:05:09.250']], [['99.99']], [['0.5', '21.05']]])(
  '0.25 is refused, with both readings, when the other rows are %j',
  (others) => {
    expect(columnOf('0.25', ...others).read('0.25')).toHaveProperty(
      'message',
      'could be 00:25 or, as a fraction of a day, 06:00 ("0.25"), and no row settles it. Write it with a colon',
    );
  },
);

test('what is not a time is refused with advice', () => {
  expect(columnOf().read('evening')).toHaveProperty(
    'message',
    'is not a time that can be read: "evening". Write it like 21:05 or 9:05 PM',
  );
});
