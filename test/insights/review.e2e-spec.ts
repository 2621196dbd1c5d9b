import fc from 'fast-check';
import { pluck, times, UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ dayStartHour: 4 });
});

const WEEK = 'from=2024-03-11&to=2024-03-17';
const review = (query = WEEK) => user.get(`/insights/review?${query}`);
const march = (date: number, fields = {}) => ({
  occurredAt: `2024-03-${String(date).padStart(2, '0')}`,
  ...fields,
});
const WALK = { behaviorName: 'Walk' };

describe('a week beside the one before', () => {
  let scroll: any;
  let walk: any;
  beforeEach(async () => {
    [scroll, walk] = await user.logMany([
      march(4, { mood: 'bad', description: 'a secret', reward: 'a secret', result: 'a secret' }),
      march(11, { ...WALK, mood: 'great' }),
      march(11, { ...WALK, mood: 'good' }),
      march(13, WALK),
      march(14, { resisted: true, mood: 'okay' }),
      march(5, { triggerName: 'Tired', behaviorName: 'Snack' }),
      // Each is in the small hours, and so on the day before.
      { occurredAt: '2024-03-04T03:59' },
      { occurredAt: '2024-03-11T03:59', mood: 'struggling' },
      { occurredAt: '2024-03-18T03:59', mood: 'bad' },
      { occurredAt: '2024-03-18T04:00' },
    ]);
  });

  test('has the totals of both', async () => {
    expect(await review()).toMatchObject({
      period: {
        ...{ from: '2024-03-11', to: '2024-03-17', entries: 5, count: 4, resisted: 1 },
        ...{ daysLogged: 4, rated: 4, meanMood: 0.5 },
      },
      previous: {
        ...{ from: '2024-03-04', to: '2024-03-10', entries: 3, count: 3, resisted: 0 },
        ...{ daysLogged: 3, rated: 2, meanMood: -1.5 },
      },
      moodChange: 'unclear',
      truncated: false,
    });
  });

  test('has the commonest loops, and then those that have stopped', async () => {
    expect((await review()).loops).toMatchObject([
      { behavior: { name: 'Walk' }, period: { count: 3, meanMood: 1.5 }, previous: { count: 0 } },
      {
        behavior: { name: 'Scroll' },
        period: { count: 1, resisted: 1, rated: 1, meanMood: -1 },
        previous: { count: 2, meanMood: -1.5 },
      },
      { trigger: { name: 'Tired' }, period: { count: 0 }, previous: { count: 1 } },
    ]);
  });

  test('says how each goal went, and asks nothing of days off or days before it', async () => {
    await user.ok('PUT', `${walk.links.behavior}/goal`, { goal: 'build', since: '2024-03-09' });
    await user.ok('PUT', `${walk.links.behavior}/skips/2024-03-12`);
    await user.ok('PUT', `${scroll.links.behavior}/goal`, { goal: 'break', since: '2024-01-01' });
    expect((await review()).goals).toMatchObject([
      {
        ...{ behavior: { name: 'Scroll' }, goal: 'break', times: null },
        period: { count: 1, resisted: 1, daysDone: 1, daysNeeded: null },
        previous: { count: 2, resisted: 0, daysDone: 2 },
      },
      {
        ...{ behavior: { name: 'Walk' }, goal: 'build', times: 1, days: 1 },
        period: { count: 3, daysDone: 2, daysNeeded: 6 },
        previous: { daysDone: 0, daysNeeded: 2 },
      },
    ]);
  });

  test('says how each plan went, and holds no text', async () => {
    await user.ok('PUT', `${walk.links.trigger}/plan`, {
      ...WALK,
      since: '2024-03-11',
      note: 'a secret',
    });
    const answer = await review();
    expect(answer.plans).toMatchObject([
      {
        since: '2024-03-11',
        period: { followed: 3, count: 4 },
        previous: { followed: 0, count: 2 },
      },
    ]);
    expect(JSON.stringify(answer)).not.toContain('secret');
  });

  test('does not hold against a plan what came before it', async () => {
    await user.ok('PUT', `${walk.links.trigger}/plan`, {
      behaviorName: 'Read',
      since: '2024-03-14',
    });
    expect((await review()).plans).toMatchObject([
      { period: { count: 1 }, previous: { count: 2 } },
    ]);
  });

  test('keeps a goal with two clean weeks when an unrelated trigger is left out', async () => {
    const smoke = await user.log({ behaviorName: 'Smoke', occurredAt: '2024-01-01' });
    const lunch = await user.log(march(12, { triggerName: 'Lunch' }));
    await user.ok('PUT', `${smoke.links.behavior}/goal`, { goal: 'break', since: '2024-01-01' });
    expect((await review(`${WEEK}&withoutTriggerId=${lunch.triggerId}`)).goals).toMatchObject([
      { behavior: { name: 'Smoke' }, period: { count: 0 } },
    ]);
  });

  test('leaves out goals and plans that came later, and goals that are archived', async () => {
    await user.ok('PUT', `${walk.links.trigger}/plan`, { ...WALK, since: '2024-03-18' });
    await user.ok('PUT', `${walk.links.behavior}/goal`, { goal: 'build', since: '2024-03-18' });
    await user.ok('PUT', `${scroll.links.behavior}/goal`, { goal: 'break', since: '2024-01-01' });
    await user.ok('PUT', `${scroll.links.behavior}/archive`);
    expect(await review()).toMatchObject({ goals: [], plans: [] });
  });

  test('is told week by week, with the day that a plan began', async () => {
    await user.ok('PUT', `${walk.links.trigger}/plan`, { ...WALK, since: '2024-03-11' });
    const plans = [{ trigger: { name: 'Bored' }, behavior: { name: 'Walk' }, since: '2024-03-11' }];
    expect(await user.get('/insights/weeks?from=2024-03-04&to=2024-03-17')).toMatchObject({
      data: [
        { from: '2024-03-04', count: 3, resisted: 0, rated: 2, meanMood: -1.5 },
        { from: '2024-03-11', count: 4, resisted: 1, rated: 4, meanMood: 0.5 },
      ],
      habits: [
        {
          ...{ behavior: { name: 'Scroll' }, count: 3, resisted: 1, plans },
          weeks: [
            { from: '2024-03-04', count: 2, resisted: 0 },
            { from: '2024-03-11', count: 1, resisted: 1 },
          ],
        },
        { behavior: { name: 'Walk' }, weeks: [{ from: '2024-03-11', count: 3 }], plans },
        { behavior: { name: 'Snack' }, plans: [] },
      ],
      plans,
    });
    expect((await user.get('/insights/weeks?from=2024-03-12')).plans).toEqual([]);
  });

  test('has weeks that start on the user’s own day', async () => {
    await user.ok('PATCH', '/users/me', { weekStart: 7 });
    expect(pluck(await user.list('/insights/weeks'), 'from')).toEqual([
      '2024-03-03',
      '2024-03-10',
      '2024-03-17',
    ]);
  });
});

test('names a change of mood that is clear', async () => {
  await user.logMany(times(14, (day) => march(4 + day, { mood: day < 7 ? 'good' : 'bad' })));
  expect((await review()).moodChange).toBe('lower');
});

test('is of the last seven days by default, and asks nothing of today until it is done', async () => {
  const { links } = await user.log({ ...WALK, occurredAt: '2024-01-01' });
  await user.ok('PUT', `${links.behavior}/goal`, { goal: 'build', since: '2024-01-01' });
  const [{ recent }] = await user.list('/insights/today');
  expect(await review('')).toMatchObject({
    period: { from: recent[0].date, to: recent[6].date, entries: 0, meanMood: null },
    goals: [{ period: { daysDone: 0, daysNeeded: 6 }, previous: { daysNeeded: 7 } }],
  });
  await user.log(WALK);
  expect((await review('')).goals[0].period).toMatchObject({ daysDone: 1, daysNeeded: 7 });
});

test.each([
  ['to=2024-03-01', '2024-02-24', '2024-03-01', '2024-02-17'],
  ['from=2099-01-01', '2099-01-01', '2099-01-01', '2098-12-31'],
  ['from=1970-01-01&to=2099-12-31', '1970-01-01', '2099-12-31', '1840-01-01'],
])('%s is from %s to %s', async (query, from, to, previousFrom) => {
  expect(await review(query)).toMatchObject({
    period: { from, to },
    previous: { from: previousFrom },
  });
});

test.each([
  ['from=2024-03-02&to=2024-03-01', 'from', 'must not be later than to'],
  ['from=0001-01-01', 'from', 'must be from 1970 to 2099'],
  [`triggerId=${UNKNOWN_ID}&triggerId=x`, 'triggerId', 'must be a UUID'],
  ['withoutBehaviorId=', 'withoutBehaviorId', 'must be a UUID'],
  [
    times(101, () => `behaviorId=${UNKNOWN_ID}`).join('&'),
    'behaviorId',
    'must be given at most 100 times',
  ],
])('a bad query is refused: %#', async (query, field, message) => {
  const { status, body } = await user.send('GET', `/insights/review?${query}`);
  expect([status, body.errors]).toEqual([422, { [field]: [message] }]);
});

test('what is left out changes no answer, whichever way it is left out', async () => {
  const entry = (triggerName: fc.Arbitrary<string>, behaviorName: fc.Arbitrary<string>) =>
    fc.record({
      triggerName,
      behaviorName,
      occurredAt: fc.integer({ min: 1, max: 20 }).map((date) => march(date).occurredAt),
      mood: fc.constantFrom('bad', 'great'),
      resisted: fc.boolean(),
    });
  const [shownTrigger, shownBehavior] = [
    fc.constantFrom('Bored', 'Tired'),
    fc.constantFrom('Scroll', 'Walk'),
  ];
  const [scroll, walk] = await user.logMany([
    march(12),
    march(5, { triggerName: 'Tired', ...WALK }),
  ]);
  await user.logMany(fc.sample(entry(shownTrigger, shownBehavior), 30));
  const since = '2024-03-06';
  await user.ok('PUT', `${walk.links.behavior}/goal`, { goal: 'build', since });
  await user.ok('PUT', `${scroll.links.trigger}/plan`, { ...WALK, since });
  const answers = async (scope: string) => [
    await review(`${WEEK}&${scope}`),
    await user.get(`/insights/weeks?${scope}`),
  ];
  const before = await answers('');

  const secret = fc.constant('Secret');
  const [hidden, underHidden] = await user.logMany([
    march(12, { triggerName: 'Secret', behaviorName: 'Secret' }),
    march(12, { triggerName: 'Secret', behaviorName: 'Only after the secret' }),
    ...fc.sample(fc.oneof(entry(secret, shownBehavior), entry(shownTrigger, secret)), 40),
  ]);
  for (const { links } of [hidden, underHidden])
    await user.ok('PUT', `${links.behavior}/goal`, { goal: 'break', since });
  await user.ok('PUT', `${hidden.links.trigger}/plan`, { ...WALK, since });
  await user.ok('PUT', `${walk.links.trigger}/plan`, { behaviorName: 'Secret', since });

  const only = [scroll, walk].map(
    (one) => `triggerId=${one.triggerId}&behaviorId=${one.behaviorId.toUpperCase()}`,
  );
  expect(await answers('')).not.toEqual(before);
  expect(await answers(only.join('&'))).toEqual(before);
  expect(
    await answers(`withoutTriggerId=${hidden.triggerId}&withoutBehaviorId=${hidden.behaviorId}`),
  ).toEqual(before);
});

test('lists ten loops, and charts the 50 commonest habits', async () => {
  await user.logMany(
    times(101, (index) => march(12, { behaviorName: `Habit ${Math.floor(index / 2)}` })),
  );
  const { period, loops } = await review();
  const { data, habits, truncated } = await user.get('/insights/weeks');
  expect([period.entries, loops.length, data[0].count, truncated]).toEqual([101, 10, 101, true]);
  expect(pluck(habits, 'count')).toEqual(times(50, () => 2));
});
