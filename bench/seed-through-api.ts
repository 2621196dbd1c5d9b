import { pick } from '../src/common/collections/pick.js';
import { slicesOf } from '../src/common/collections/slices.js';
import { ENTRY_TEXT_FIELDS } from '../src/database/entities/entry.entity.js';
import { formatMoment } from '../src/common/time/moment.js';
import { jsonOf, send } from './measure.js';
import { type Account, BEHAVIORS, entryOf, PASSWORD, times, TRIGGERS } from './seed.js';

/** The triggers, behaviors and entries of `seed`, by routes that every release has. */
export async function seedThroughApi(api: string, sizes: number[]): Promise<Account[]> {
  const accounts: Account[] = [];
  let behaviorIds: string[] | undefined;
  for (const [user, size] of sizes.entries()) {
    const body = { username: `user${user}`, password: PASSWORD };
    jsonOf(await send(`${api}/auth/register`, { body }));
    const login = await send(`${api}/auth/login`, { body });
    const token = (jsonOf(login) as { accessToken: string }).accessToken;
    const create = async (path: string, record: object): Promise<string> =>
      (jsonOf(await send(api + path, { token, body: record })) as { id: string }).id;

    behaviorIds ??= await Promise.all(
      times(BEHAVIORS, (index) =>
        create('/behaviors', { name: `Behavior ${index}`, visibility: 'shared' }),
      ),
    );
    const triggerIds = await Promise.all(
      times(TRIGGERS, (index) => create('/triggers', { name: `Trigger ${index}` })),
    );
    const { id } = jsonOf(await send(`${api}/users/me`, { token })) as { id: string };
    const account = { id, token, triggerIds, behaviorIds };
    const entries = times(size, (index) => {
      const entry = entryOf(account, index, size);
      return {
        ...pick(entry, [
          'triggerId',
          'behaviorId',
          ...ENTRY_TEXT_FIELDS,
          'mood',
          'urge',
          'resisted',
        ]),
        occurredAt: formatMoment(entry),
      };
    });
    for (const batch of slicesOf(entries, 1000)) await create('/entries/batch', batch);
    accounts.push(account);
  }
  return accounts;
}
