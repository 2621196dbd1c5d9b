import { pluck, times, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ dayStartHour: 4 });
});

const MOODS = ['struggling', 'bad', 'okay', 'good', 'great'];
const dateOf = (day: number) => new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);

/** A character for each day from a Monday: a mood from 1 to 5, or a dot for no entry. */
const diary = (behaviorName: string, days: string, more = {}) =>
  Array.from(days).flatMap((mood, day) =>
    mood === '.' ? [] : { behaviorName, mood: MOODS[+mood - 1], occurredAt: dateOf(day), ...more },
  );

describe('a swap', () => {
  async function swapOf(...diaries: object[][]) {
    await user.logMany(diaries.flat());
    const { data, resisting } = await user.get('/insights/swaps');
    return [...data, ...resisting][0];
  }

  test('is clear when it has held over days, and its summary then says so', async () => {
    expect(await swapOf(diary('Scroll', '2.2.1.2.3'), diary('Walk', '.5.4.5.4.5'))).toMatchObject({
      alternatives: [{ evidence: 'clear', doubt: null }],
      resistingEvidence: null,
      resistingDoubt: null,
      summary:
        'After “Bored”, your mood averaged -1 over 5 times with “Scroll”, and +1.6 over 5 times with “Walk”. ' +
        'You clearly felt better with “Walk”. This is an association in your entries; the days may have differed in other ways.',
    });
  });

  test.each([
    ['fewDays', '2222222', '5555'],
    ['couldBeChance', '1414141', '5252525'],
    ['smallDifference', '2'.repeat(90), '223'.repeat(30)],
    ['differentWeeks', '2'.repeat(16) + '.'.repeat(16) + '2', '.'.repeat(16) + '5'.repeat(20)],
    ['differentWeeks', '2'.repeat(20), '.'.repeat(20) + '5'.repeat(20)],
  ])('is listed, but as no finding, with %s', async (doubt, scrolls, walks) => {
    const swap = await swapOf(diary('Scroll', scrolls), diary('Walk', walks));
    expect(swap.alternatives).toMatchObject([{ evidence: 'unclear', doubt }]);
    expect(swap.summary).toMatch(/with “Walk”\. The entries show no clear difference so far\.$/);
  });

  test('counts days and not entries, and the small hours belong to the day before', async () => {
    const walks = times(4, (day) =>
      [`${dateOf(2 * day)}T23:00`, `${dateOf(2 * day + 1)}T03:00`].flatMap((occurredAt) =>
        times(5, () => ({ behaviorName: 'Walk', mood: 'great', occurredAt })),
      ),
    ).flat();
    const swap = await swapOf(diary('Scroll', '22222222'), walks);
    expect(swap.alternatives).toMatchObject([{ rated: 40, doubt: 'fewDays' }]);
  });

  test('keeps the highest mean first, and names the clear one in its summary', async () => {
    const swap = await swapOf(
      diary('Scroll', '222222'),
      diary('Nap', '555'),
      diary('Walk', '444444'),
    );
    expect(pluck(swap.alternatives, 'evidence')).toEqual(['unclear', 'clear']);
    expect(swap.summary).toContain('You clearly felt better with “Walk”.');
    expect(swap.summary).not.toContain('Nap');
  });

  test.each([
    ['555555', 'clear', null, /You clearly felt better when you resisted\./],
    ['555', 'unclear', 'fewDays', /when you resisted\. The entries show no clear difference/],
  ])(
    'judges resisting in the same way: %s',
    async (moods, resistingEvidence, resistingDoubt, summary) => {
      expect(
        await swapOf(diary('Scroll', '222222'), diary('Scroll', moods, { resisted: true })),
      ).toMatchObject({
        resistingEvidence,
        resistingDoubt,
        summary: expect.stringMatching(summary),
      });
    },
  );

  test('needs more, the more pairs there are under any trigger, even those that are not shown', async () => {
    const evidence = async (...diaries: object[][]) =>
      (await swapOf(...diaries)).alternatives[0].evidence;
    expect(await evidence(diary('Scroll', '222222'), diary('Walk', '333333'))).toBe('clear');
    const others = times(4, (index) => diary(`Other ${index}`, '44444', { triggerName: 'Tired' }));
    expect(await evidence(...others)).toBe('unclear');
  });
});

describe('the busiest hour and weekday', () => {
  async function busiest(moments: string[]) {
    await user.logMany(moments.map((occurredAt) => ({ occurredAt })));
    const { busiestHour, busiestWeekday } = await user.get('/insights/rhythm');
    return [busiestHour, busiestWeekday];
  }

  test('are named when they lead week after week', async () => {
    // Half past one on Saturday is still Friday.
    const fridays = times(10, (week) => `${dateOf(7 * week + 5)}T01:30`);
    expect(await busiest([...fridays, '2024-01-02T09:00'])).toEqual([1, 5]);
  });

  test('are not made by one burst', async () => {
    expect(await busiest([...times(50, () => '2024-01-01T15:00'), '2024-01-02T09:00'])).toEqual([
      null,
      null,
    ]);
  });

  test('are not named when two are level', async () => {
    const moments = times(28, (day) => [`${dateOf(day)}T09:00`, `${dateOf(day)}T21:00`]);
    expect(await busiest(moments.flat())).toEqual([null, null]);
  });

  test('are null in an empty journal', async () => {
    expect(await busiest([])).toEqual([null, null]);
  });
});
