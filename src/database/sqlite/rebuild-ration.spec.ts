import { DAY, MINUTE } from '../../common/time/day.js';
import { type Look, RebuildRation } from './rebuild-ration.js';

const SMALL = 1e6;
const LARGE = 1e9;

/** The ration of a server that started at 0 with nothing owed. */
function afterTheStart(fileBytes: number) {
  const ration = new RebuildRation();
  const delayAt = (at: number, rowsWritten: number, rest: Partial<Look> = {}) =>
    ration.delayAt({ at, rowsWritten, fileBytes, isRebuildOwed: true, ...rest });
  delayAt(0, 0, { isRebuildOwed: false });
  return { ration, delayAt };
}

test('a start, or a command, rebuilds a file of any size at once', () => {
  const look = { at: 1000, rowsWritten: 7, fileBytes: LARGE, isRebuildOwed: true };
  expect(new RebuildRation().delayAt(look)).toBe(0);
});

test('a small file is rebuilt at once, and then rests fifty times as long as that took', () => {
  const { ration, delayAt } = afterTheStart(SMALL);
  expect(delayAt(1000, 1)).toBe(0);
  ration.noteRebuild(1100, 100);
  expect([delayAt(2100, 2), delayAt(6100, 3)]).toEqual([4000, 0]);
});

test('a large file waits until nobody has written for five minutes', () => {
  const { delayAt } = afterTheStart(LARGE);
  expect([
    delayAt(MINUTE, 1),
    delayAt(3 * MINUTE, 1),
    delayAt(6 * MINUTE, 2),
    delayAt(11 * MINUTE, 2),
  ]).toEqual([5 * MINUTE, 3 * MINUTE, 5 * MINUTE, 0]);
});

test('a server that is never quiet rebuilds a large file once a day, however much is erased', () => {
  const { ration, delayAt } = afterTheStart(LARGE);
  const rebuiltAt = [];
  for (let at = MINUTE; at < 3 * DAY; at += MINUTE) {
    if (delayAt(at, at) > 0) continue;
    rebuiltAt.push(at);
    ration.noteRebuild(at, 10_000);
  }
  expect(rebuiltAt).toEqual([DAY + MINUTE, 2 * DAY + 2 * MINUTE]);
});

test('the day counts from when a rebuild became owed, also after a command has made one', () => {
  const { delayAt } = afterTheStart(LARGE);
  delayAt(MINUTE, 1);
  delayAt(2 * MINUTE, 1, { isRebuildOwed: false });
  expect(delayAt(2 * DAY, 2)).toBe(5 * MINUTE);
});

test('a rebuild that failed is not tried again at the next erasing', () => {
  const small = afterTheStart(SMALL);
  small.ration.noteFailure(MINUTE, 10);
  expect(small.delayAt(2 * MINUTE, 1)).toBe(9 * MINUTE);

  const large = afterTheStart(LARGE);
  large.delayAt(MINUTE, 1);
  expect(large.delayAt(DAY + MINUTE, 2)).toBe(0);
  large.ration.noteFailure(DAY + MINUTE, 10_000);
  expect(large.delayAt(DAY + 30 * MINUTE, 3)).toBe(5 * MINUTE);
});
