import { yearsPassed } from './missing-years.js';

const datesOf = (text: string) =>
  text.split(' ').map((word) => ({
    day: Date.parse(`2000-${word.slice(0, 5)}`) / 86_400_000,
    group: word.slice(5),
  }));

test.each([
  ['one year', '01-05 03-01 12-31', '000'],
  ['a long pause', '01-05 09-01', '00'],
  ['New Year', '12-30 12-31 01-01', '001'],
  ['New Year, newest first', '01-02 01-01 12-31', '110'],
  ['a row that was added late', '12-30 01-02 12-31 01-03', '0101'],
  ['two New Years', '11-01 03-01 07-01 11-01 02-01', '01112'],
  ['a row out of order', '03-01 03-05 03-02 03-06', '0000'],
  ['habits that take turns', '12-31a 01-01b', '01'],
  ['one habit after another', '01-01a 06-01a 11-01a 01-02b 06-01b', '00000'],
  ['the same, over New Year', '12-30a 01-02a 12-31b 01-03b 01-04c', '01011'],
])('%s', (_, dates, years) => {
  expect(yearsPassed(datesOf(dates)).join('')).toBe(years);
});
