import { times } from '../support/client.js';
import { daysAgo } from '../support/diaries.js';
import { useServer } from '../support/server.js';

const server = useServer();

async function usualOf(moments: string[]) {
  const user = await server.register();
  const [{ triggerId }] = await user.logMany(moments.map((occurredAt) => ({ occurredAt })));
  return (await user.get(`/insights/usual-time?triggerId=${triggerId}`)).usual;
}

const onePerDay = (clocks: string[], since = 2) =>
  clocks.map((clock, index) => `${daysAgo(since + index)}T${clock}`);

test('a cue on both sides of a full hour has a usual time, and a reminder comes before it', async () => {
  const clocks = ['14:50', '15:10', '14:55', '15:05', '15:02', '14:58', '15:20', '09:00'];
  expect(await usualOf(onePerDay(clocks))).toEqual({
    time: '15:02',
    reminderTime: '14:40',
    days: 7,
    ofDays: 8,
  });
});

test('so has one round midnight, on the clock of the place where it was logged', async () => {
  const clocks = ['00:10', '00:05', '00:20', '00:08', '23:55', '00:15', '00:12'];
  expect(await usualOf(onePerDay(clocks.map((clock) => `${clock}+09:00`)))).toMatchObject({
    time: '00:10',
    reminderTime: '23:50',
  });
});

test.each([
  ['four days', onePerDay(times(4, () => '15:00'))],
  [
    'a burst on one day',
    [...times(30, () => `${daysAgo(1)}T15:00`), ...onePerDay(['07:00', '10:00', '18:00', '21:00'])],
  ],
  ['entries with no time', times(20, (index) => daysAgo(index + 1))],
  [
    'a habit of last year',
    onePerDay(
      times(20, () => '15:00'),
      200,
    ),
  ],
])('%s shows none', async (_, moments) => {
  expect(await usualOf(moments)).toBeNull();
});
