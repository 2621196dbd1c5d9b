/**
 * The clock that these tests set must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */

import { useReminding } from '../support/reminding.js';
import { Words } from '../support/words.js';

const world = useReminding();

/** What comes in a day for a behavior with an amount, for its cue, and for a discreet reminder. */
async function receivedIn(language: string | null, behaviorName = 'Walking') {
  const { user, remind, inbox } = await world.personAt('2021-01-04T06:00Z', { language });
  const browser = await world.service.addBrowser(user);
  const { behaviorId, triggerId, links } = await user.log({ behaviorName, amount: 2.5 });
  await user.ok('PUT', `${links.behavior}/unit`, { unit: 'km' });
  await user.ok('PUT', `${links.behavior}/goal`, { goal: 'build', amount: 5 });
  await user.ok('PUT', `${links.trigger}/plan`, { behaviorId });
  await remind({ behaviorId, time: '08:00', discreet: false });
  await remind({ triggerId, time: '09:00', discreet: false });
  await remind({ behaviorId, time: '10:00' });
  await world.runUntil('2021-01-04T11:00Z', 60);
  const bodies = inbox.received.map(({ body }) => body);
  expect(browser.received.map(({ body }) => body)).toEqual(bodies);
  return { bodies, push: browser.received[0]! };
}

test.each([
  ['de-AT', 'de', 'ltr'],
  ['es', 'es', 'ltr'],
  ['zh-CN', 'zh-Hans', 'ltr'],
  ['ar', 'ar', 'rtl'],
  ['fa-IR', 'en', 'ltr'],
  [null, 'en', 'ltr'],
])('with the language %s, reminders are in %s', async (language, lang, dir) => {
  const words = new Words(lang);
  const { bodies, push } = await receivedIn(language);
  expect(bodies).toEqual([
    expect.stringMatching(words.anywhere('So far today: {done} of {aim}.')),
    expect.stringMatching(words.anywhere('Your plan: {behavior}')),
    expect.stringMatching(words.whole('Your reminder for {time}.')),
  ]);
  expect(bodies[0]).toContain((2.5).toLocaleString(lang));
  expect(push).toMatchObject({ title: 'Walking', lang, dir });
  expect(push.data.done.label).toMatch(words.whole('Done'));
});

test('a name keeps its own direction in Arabic', async () => {
  const { bodies } = await receivedIn('ar', 'Walk (2)');
  expect(bodies[1]).toContain('\u2068Walk (2)\u2069');
});

test('a name that looks like a message stays as it was written', async () => {
  const name = String.raw`{cue} '# \x41 \u0041`;
  const { bodies } = await receivedIn('de', name);
  expect(bodies[1]?.replaceAll('\u2060', '')).toContain(name);
});
