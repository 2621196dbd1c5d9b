import { pluck, times, UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
let stranger: User;
beforeAll(async () => {
  stranger = await server.register();
});
beforeEach(async () => {
  user = await server.register();
});

describe.each(['trigger', 'behavior'])('merging a %s', (parent) => {
  const [idField, nameField] = [`${parent}Id`, `${parent}Name`];
  const logAs = (name: string) => user.log({ [nameField]: name });
  const merge = (source: any, target: any, options = '') =>
    user.send('POST', `${source.links[parent]}/merge${options}`, { into: target[idField] });
  let typo: any;
  let right: any;
  beforeEach(async () => {
    [typo, right] = [await logAs('Tpyo'), await logAs('Right')];
  });

  test('moves its entries as they are, and deletes it', async () => {
    await logAs('Tpyo');
    expect(await merge(typo, right)).toMatchObject({ status: 200, body: { moved: 2 } });
    expect(await user.get(typo.links.self)).toEqual({
      ...typo,
      [idField]: right[idField],
      links: { ...typo.links, [parent]: right.links[parent] },
    });
    expect(await user.status('GET', typo.links[parent])).toBe(404);
  });

  test('makes its name find the other, in any letter case and through a further merge', async () => {
    await merge(typo, right);
    expect((await logAs('TPYO'))[idField]).toBe(right[idField]);
    const last = await logAs('Last');
    await merge(right, last);
    expect(pluck([await logAs('Tpyo'), await logAs('Right')], idField)).toEqual(
      times(2, () => last[idField]),
    );
  });

  test('makes its name find the other in an import too', async () => {
    await merge(typo, right);
    await user.import('date,cue,habit\n2024-01-01,Tpyo,Tpyo');
    expect(await user.list('/entries?to=2024-01-01')).toMatchObject([
      { [idField]: right[idField] },
    ]);
  });

  test('frees its name for a new record, for good', async () => {
    await merge(typo, right);
    const again = await user.post(`/${parent}s`, {
      name: 'Tpyo',
      ...(parent === 'behavior' && { visibility: 'private' }),
    });
    expect((await logAs('Tpyo'))[idField]).toBe(again.id);
    await user.ok('DELETE', `${again.links.self}?cascade=true`);
    expect((await logAs('Tpyo'))[idField]).not.toBe(right[idField]);
  });

  test('frees its name for a record that is renamed to it', async () => {
    await merge(typo, right);
    const other = await logAs('Other');
    await user.ok('PATCH', other.links[parent], { name: 'Tpyo' });
    expect((await logAs('Tpyo'))[idField]).toBe(other[idField]);
  });

  test('takes along the entries that are restored later', async () => {
    await user.ok('DELETE', `${typo.links.self}?trash=true`);
    await user.ok('PATCH', typo.links[parent], { name: 'Renamed' });
    await merge(typo, right);
    await user.post(`/trash/${typo.id}/restore`);
    expect((await user.get(typo.links.self))[idField]).toBe(right[idField]);
  });

  test("is refused into itself, into nothing and into someone else's, and changes nothing in a dry run", async () => {
    const before = await user.get('/export');
    for (const target of [typo, { [idField]: UNKNOWN_ID }, await stranger.log()]) {
      expect(Object.keys((await merge(typo, target)).body.errors)).toEqual(['into']);
    }
    expect((await merge(typo, right, '?dryRun=true')).status).toBe(204);
    expect(await user.get('/export')).toEqual(before);
  });
});

describe('in a merge', () => {
  let source: any;
  let target: any;
  beforeEach(async () => {
    [source, target] = await user.logMany([{}, { triggerName: 'Tired', behaviorName: 'Nap' }]);
  });
  const equip = async ({ links }: any, times: number, since: string) => {
    await user.ok('PUT', `${links.behavior}/goal`, { goal: 'build', times, days: 7, since });
    await user.ok('PUT', `${links.behavior}/skips/${since}`);
    await user.ok('PUT', `${links.trigger}/plan`, { behaviorId: source.behaviorId, since });
  };
  const mergeBoth = async () => {
    await user.post(`${source.links.trigger}/merge`, { into: target.triggerId });
    await user.post(`${source.links.behavior}/merge`, { into: target.behaviorId });
    return user.get('/export');
  };
  const equipped = (times: number, since: string, skips = [since]) => ({
    triggers: [{ plan: { behaviorId: target.behaviorId, since } }],
    behaviors: [{ goal: 'build', times, since, skips }],
  });

  test('a goal, days off and a plan follow', async () => {
    await equip(source, 3, '2024-01-01');
    expect(await mergeBoth()).toMatchObject(equipped(3, '2024-01-01'));
  });

  test('the other keeps its own goal and plan, and has the days off of both', async () => {
    await equip(source, 3, '2024-01-01');
    await equip(target, 5, '2024-02-02');
    for (const { links } of [source, target])
      await user.ok('PUT', `${links.behavior}/skips/2024-03-03`);
    expect(await mergeBoth()).toMatchObject(
      equipped(5, '2024-02-02', ['2024-01-01', '2024-02-02', '2024-03-03']),
    );
  });

  describe.each([
    ['Scroll', 'Nap'],
    ['Nap', 'Scroll'],
  ])('of days off that were imported for %s', (importedFor, other) => {
    const importDays = () =>
      user.import(
        ['Date,Habit,Done', ...times(4, (day) => `2024-01-1${day},${importedFor},ill`)].join('\n'),
        'marks=ill:skip',
      );
    const skipPath = (name: string, day: number) =>
      `${(name === 'Scroll' ? source : target).links.behavior}/skips/2024-01-1${day}`;
    const daysOff = async () =>
      pluck(await user.list(`${target.links.behavior}/skips`), 'day').map((day) => +day.at(-1));

    test('a newer file brings back none that was removed, and undo spares those taken by hand', async () => {
      const { id } = (await importDays()).body;
      for (const day of [2, 3]) await user.ok('DELETE', skipPath(importedFor, day));
      for (const day of [1, 3, 4]) await user.ok('PUT', skipPath(other, day));
      await mergeBoth();
      await importDays();
      expect(await daysOff()).toEqual([0, 1, 3, 4]);
      await user.ok('DELETE', `/imports/${id}`);
      expect(await daysOff()).toEqual([1, 3, 4]);
    });
  });
});
