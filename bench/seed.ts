import type { Env } from '../scripts/built-server.js';
import { hashNewPassword } from '../src/auth/passwords.js';
import { AccessTokens } from '../src/auth/sessions/access-tokens.js';
import { SessionsRepository } from '../src/auth/sessions/sessions.repository.js';
import { SessionsService } from '../src/auth/sessions/sessions.service.js';
import { BehaviorsRepository } from '../src/store/behaviors.repository.js';
import { GoalsRepository } from '../src/store/goals.repository.js';
import { ChangesRepository } from '../src/store/changes.repository.js';
import { loadSettings } from '../src/common/config/settings.js';
import { newRecord } from '../src/database/entities/columns.js';
import { newId } from '../src/database/entities/new-id.js';
import { MOODS } from '../src/database/entities/entry.entity.js';
import { User } from '../src/database/entities/user.entity.js';
import { migrate } from '../src/database/migrations/migrate.js';
import { withDatabase } from '../src/database/open.js';
import { insertRows } from '../src/database/queries/insert.js';
import { EntriesRepository, type EntryFields } from '../src/store/entries.repository.js';
import { FormerNamesRepository } from '../src/store/former-names.repository.js';
import { DAY, timestamp } from '../src/common/time/day.js';
import { PlansRepository } from '../src/store/plans.repository.js';
import { TriggersRepository } from '../src/store/triggers.repository.js';

export const PASSWORD = 'only for the benchmark';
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

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Writes rows directly: a million entries would take too long through the API. */
export function seed(env: Env, sizes: number[]): Promise<Account[]> {
  const settings = loadSettings(env);
  return withDatabase(settings.database, async (database, dataSource) => {
    await migrate(dataSource, () => undefined);
    const accessTokens = new AccessTokens(settings);
    const sessions = new SessionsService(
      database,
      new SessionsRepository(),
      accessTokens,
      settings,
    );
    const passwordHash = await hashNewPassword(PASSWORD, '');
    const users: User[] = sizes.map((_, index) => ({
      ...newRecord(),
      ...{ username: `user${index}`, usernameKey: `user${index}`, passwordHash },
      ...{ timeZone: 'UTC', dayStartHour: 0, weekStart: 1, language: null, revision: newId() },
    }));
    const behaviors = times(BEHAVIORS, (index) => ({
      ...newRecord(),
      name: `Behavior ${index}`,
      visibility: 'shared' as const,
    }));
    const behaviorIds = behaviors.map(({ id }) => id);

    const changes = new ChangesRepository();
    const formerNames = new FormerNamesRepository();
    const accounts: Account[] = [];
    await database.write(async (manager) => {
      await insertRows(manager, User, users, (user) => user);
      for (const user of users) {
        const ctx = { viewer: user, manager };
        await changes.beginRevision(ctx);
        if (user === users[0])
          await new BehaviorsRepository(changes, formerNames).insert(ctx, behaviors);
        const triggers = times(TRIGGERS, (index) => ({ ...newRecord(), name: `Trigger ${index}` }));
        await new TriggersRepository(changes, formerNames).insert(ctx, triggers);
        await new GoalsRepository(changes).save(
          ctx,
          behaviorIds.slice(0, 4).map((behaviorId, index) => ({
            behaviorId,
            goal: index % 2 ? 'build' : 'break',
            times: index + 1,
            days: 7,
            amount: null,
            earlierGoals: [],
            since: timestamp(-SPAN).slice(0, 10),
          })),
        );
        await new PlansRepository(changes).insert(
          ctx,
          triggers.slice(0, 2).map(({ id }) => ({
            triggerId: id,
            behaviorId: behaviorIds[1] as string,
            note: null,
            since: timestamp(-SPAN / 2).slice(0, 10),
          })),
        );
        const { sessionId } = await sessions.start(ctx);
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
      await database.write(async (manager) => {
        for (const [user, viewer] of accounts.entries()) {
          const size = sizes[user] ?? 0;
          const indexes = times(100, (step) => start + step).filter((index) => index < size);
          const rows = indexes.map((index) => entryOf(viewer, index, size));
          if (rows.length === 0) continue;
          await changes.beginRevision({ viewer, manager });
          await new EntriesRepository(changes).insert({ viewer, manager }, rows);
        }
      });
    }
    return accounts;
  });
}

/** Spread evenly over all 480 loops, which is the most nesting that these parents allow. */
export function entryOf(
  { id, triggerIds, behaviorIds }: Account,
  index: number,
  count: number,
): EntryFields {
  return {
    ...newRecord(),
    userId: id,
    triggerId: triggerIds[index % TRIGGERS] as string,
    behaviorId: behaviorIds[Math.floor(index / TRIGGERS) % BEHAVIORS] as string,
    instant: Date.now() - SPAN + Math.floor((SPAN * index) / count),
    utcOffset: 60,
    timeKnown: true,
    description: `Entry ${index}: the afternoon dragged on, and I reached for it without thinking`,
    reward: 'A short break',
    result: index % 3 ? 'Lost half an hour' : null,
    mood: MOODS[index % 7] ?? null,
    urge: index % 11,
    resisted: index % 9 === 0,
    amount: null,
    importKey: null,
  };
}
