import { AccessTokens } from '../src/auth/sessions/access-tokens.js';
import { SessionsService } from '../src/auth/sessions/sessions.service.js';
import { newBehavior } from '../src/behaviors/behavior-rows.js';
import { loadSettings } from '../src/config/settings.js';
import { Behavior } from '../src/database/entities/behavior.entity.js';
import { newId, newRecord } from '../src/database/entities/columns.js';
import { Entry, MOODS } from '../src/database/entities/entry.entity.js';
import { Goal } from '../src/database/entities/goal.entity.js';
import { Trigger } from '../src/database/entities/trigger.entity.js';
import { User } from '../src/database/entities/user.entity.js';
import { migrate } from '../src/database/migrations/migrate.js';
import { withDatabase } from '../src/database/open.js';
import { insertRows } from '../src/database/queries/select.js';
import { entryRow } from '../src/entries/entry-rows.js';
import { DAY } from '../src/time/day.js';
import { newTrigger } from '../src/triggers/trigger-rows.js';
import type { Env } from '../scripts/built-server.js';

const TRIGGERS = 20;
const BEHAVIORS = 24;
const SPAN = 1000 * DAY;

export interface Account {
  id: string;
  /** An access token, as after a login. */
  readonly token: string;
  triggerIds: string[];
  behaviorIds: string[];
}

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Writes rows directly: a million entries would take too long through the API. */
export function seed(env: Env, sizes: number[]): Promise<Account[]> {
  const settings = loadSettings(env);
  return withDatabase(settings.database, async (database, dataSource) => {
    await migrate(dataSource, () => undefined);
    const accessTokens = new AccessTokens(settings);
    const sessions = new SessionsService(database, accessTokens, settings);
    const users: User[] = sizes.map((_, index) => ({
      ...newRecord(),
      ...{ username: `user${index}`, usernameKey: `user${index}`, passwordHash: '' },
      ...{ timeZone: 'UTC', dayStartHour: 0, revision: newId() },
    }));
    const behaviors = times(BEHAVIORS, (index) =>
      newBehavior(users[0] as User, { name: `Behavior ${index}`, visibility: 'shared' }),
    );
    const behaviorIds = behaviors.map(({ id }) => id);

    const accounts: Account[] = [];
    await database.write(async (manager) => {
      await insertRows(manager, User, users);
      await insertRows(manager, Behavior, behaviors);
      for (const user of users) {
        const triggers = times(TRIGGERS, (index) => newTrigger(user, { name: `Trigger ${index}` }));
        await insertRows(manager, Trigger, triggers);
        await insertRows(
          manager,
          Goal,
          behaviorIds.slice(0, 4).map((behaviorId, index): Goal => ({
            userId: user.id,
            behaviorId,
            goal: index % 2 ? 'build' : 'break',
          })),
        );
        const { sessionId } = await sessions.start(manager, user.id);
        let signed = { at: 0, token: '' };
        accounts.push({
          id: user.id,
          get token(): string {
            // A case can outlast a token.
            if (Date.now() - signed.at > 600_000)
              signed = { at: Date.now(), token: accessTokens.sign(user.id, sessionId) };
            return signed.token;
          },
          triggerIds: triggers.map(({ id }) => id),
          behaviorIds,
        });
      }
    });

    // Users take turns, as on a real server, so no journal lies together merely by how it was seeded.
    const longest = Math.max(...sizes);
    for (let start = 0; start < longest; start += 100) {
      const rows = times(100, (step) => start + step).flatMap((index) =>
        accounts.flatMap((account, user) =>
          index < (sizes[user] ?? 0) ? entryOf(account, index, sizes[user] ?? 0) : [],
        ),
      );
      await database.write((manager) => insertRows(manager, Entry, rows));
    }
    return accounts;
  });
}

/** Spread evenly over all 480 loops, which is the most nesting that these parents allow. */
function entryOf({ id, triggerIds, behaviorIds }: Account, index: number, count: number): Entry {
  return entryRow({
    ...newRecord(),
    userId: id,
    triggerId: triggerIds[index % TRIGGERS] as string,
    behaviorId: behaviorIds[Math.floor(index / TRIGGERS) % BEHAVIORS] as string,
    instant: Date.now() - SPAN + Math.floor((SPAN * index) / count),
    utcOffset: 60,
    description: `Entry ${index}: the afternoon dragged on, and I reached for it without thinking`,
    reward: 'A short break',
    result: index % 3 ? 'Lost half an hour' : null,
    mood: MOODS[index % 7] ?? null,
    urge: index % 11,
    resisted: index % 9 === 0,
    importKey: null,
  });
}
