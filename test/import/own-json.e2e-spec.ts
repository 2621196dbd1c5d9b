import { useServer } from '../support/server.js';
import { OWN_JSON } from './app-files.js';

const server = useServer();

describe('a JSON file', () => {
  const plan = { behaviorId: 'b', since: '2024-01-01' };
  const file = (trigger: object, behavior: object) =>
    JSON.stringify({
      ...{ format: 'habit-journal', version: 2, entries: [] },
      triggers: [{ id: 't', name: 'Bored', ...trigger }],
      behaviors: [{ id: 'b', name: 'Walk', ...behavior }],
    });

  test.each([
    ['triggers.0.plan', { plan: 'walk' }, {}],
    ['triggers.0.plan.behaviorId', { plan: { ...plan, behaviorId: 'other' } }, {}],
    ['triggers.0.plan.since', { plan: { behaviorId: 'b' } }, {}],
    ['triggers.0.formerNames.0', { formerNames: [null] }, {}],
    ['behaviors.0.times', {}, { goal: 'build', times: 8, days: 7 }],
    ['behaviors.0.skips', {}, { skips: '2024-01-01' }],
    ['behaviors.0.skips.1', {}, { skips: ['2024-01-01', '2024-02-30'] }],
  ])('with a bad %s is refused', async (place, trigger, behavior) => {
    const { body } = await (await server.register()).import(file(trigger, behavior));
    expect(Object.keys(body.errors)).toEqual([place]);
  });

  test("replaces no plan, goal or archive mark of the journal's, and says so", async () => {
    const user = await server.register();
    const { links } = await user.log({ behaviorName: 'Walk' });
    await user.ok('PUT', `${links.trigger}/plan`, { behaviorName: 'Read' });
    await user.ok('PUT', `${links.behavior}/goal`, { goal: 'build' });
    const before = await user.get('/export');
    const { body } = await user.import(
      file({ plan, archived: true }, { goal: 'build', days: 2, archived: true }),
    );
    expect(body.warnings).toEqual([
      expect.stringContaining('Your goal'),
      expect.stringContaining('Your plan'),
    ]);
    expect(await user.get('/export')).toEqual(before);
  });
});

describe('our JSON', () => {
  test('an API token imports the entries, and not the settings', async () => {
    const user = await server.register({ timeZone: 'Europe/Berlin' });
    const { token } = await user.post('/auth/tokens', { name: 'x', scope: 'write' });
    const { body } = await user
      .as(token)
      .import(JSON.stringify({ ...OWN_JSON, settings: { timeZone: 'UTC' }, extra: 1 }));
    expect(body.warnings).toEqual([
      expect.stringContaining('"extra"'),
      expect.stringContaining('API token'),
    ]);
    expect((await user.get('/users/me')).timeZone).toBe('Europe/Berlin');
  });
});
