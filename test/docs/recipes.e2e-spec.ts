import type { User } from '../support/client.js';
import { exampleIn, examplesIn } from '../support/docs.js';
import { useServer } from '../support/server.js';

const PAGE = 'docs/clients/recipes.md';
const server = useServer();
let user: User;
let tokens: { read: string; write: string };

beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
  const tokenFor = async (scope: string) =>
    (await user.post('/auth/tokens', { name: scope, scope })).token;
  tokens = { read: await tokenFor('read'), write: await tokenFor('write') };
});

/** Sends a recipe as it is written, with only the address and the token put in. */
async function follow(recipe: string, token: string) {
  const [head, body] = recipe
    .replace('https://journal.example.org', server.url)
    .replace('TOKEN', token)
    .split('\n\n');
  const [firstLine, ...headerLines] = head!.trim().split('\n');
  const [method, url] = firstLine!.split(' ');
  const headers = Object.fromEntries(headerLines.map((line) => line.split(': ')));
  const response = await fetch(url!, { method, headers, body });
  return { status: response.status, body: await response.json() };
}

const recipeWith = (words: string) => exampleIn(PAGE, words);
const WALK = recipeWith('"mood": "good"');
const stored = () => user.list('/entries?include=trigger,behavior');

const WRITING = {
  '"mood": "good"': { trigger: { name: 'Bored' }, behavior: { name: 'Take a walk' }, mood: 'good' },
  '"resisted"': { behavior: { name: 'Scroll the phone' }, resisted: true, urge: 7 },
  'Drink water': { behavior: { name: 'Drink water' }, amount: 0.25 },
  'Idempotency-Key': { occurredAt: '2026-03-01T23:40:00.000+01:00', amount: 45 },
};
const READING = {
  'insights/frequent': '{ "data": [{ "trigger"',
  'insights/today': '"needed": 3',
};

test('every recipe on the page is among those that are tested', () => {
  const tested = Object.keys({ ...WRITING, ...READING }).map(recipeWith);
  expect(tested).toEqual(examplesIn(PAGE, 'http'));
});

test.each(Object.entries(WRITING))('the recipe with %s logs its entry', async (words, entry) => {
  expect((await follow(recipeWith(words), tokens.write)).status).toBe(201);
  expect(await stored()).toMatchObject([entry]);
  expect(await user.list('/behaviors?inJournal=true')).toMatchObject([{ visibility: 'private' }]);
});

test('the sensor’s entry is stored once, however often it is sent', async () => {
  const first = await follow(recipeWith('Idempotency-Key'), tokens.write);
  expect(await follow(recipeWith('Idempotency-Key'), tokens.write)).toEqual(first);
  expect(await stored()).toHaveLength(1);
});

test.each(Object.entries(READING))('%s answers as the page shows', async (route, answer) => {
  await follow(WALK, tokens.write);
  const [{ behaviorId }] = await stored();
  await user.ok('PUT', `/behaviors/${behaviorId}/goal`, { goal: 'build', times: 3, days: 7 });
  expect(await follow(recipeWith(route), tokens.read)).toEqual({
    status: 200,
    body: JSON.parse(exampleIn(PAGE, answer)),
  });
});

test('the failures that the page lists have its statuses, and store nothing', async () => {
  const answers = [
    await follow(WALK, `${tokens.write}x`),
    await follow(WALK, tokens.read),
    await follow(recipeWith('"resisted"').replace('7', '"7"'), tokens.write),
  ];
  expect(answers).toMatchObject(
    [401, 403, 422].map((status) => ({ status, body: { message: expect.any(String) } })),
  );
  expect(await stored()).toEqual([]);
});
