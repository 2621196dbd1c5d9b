// The floor: a bare node:http server that reads the same rows with the same driver, groups them and
// calls JSON.stringify. It checks no token and no input. Plain JavaScript, so that no loader runs.
import { Buffer } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { join } from 'node:path';
import process from 'node:process';
import Sqlite from 'better-sqlite3';
import { createPool } from 'mysql2/promise';

function connect({ DATABASE_URL, DATA_DIR }) {
  if (DATABASE_URL) {
    const pool = createPool(DATABASE_URL);
    return async (sql, values) => (await pool.query(sql, values))[0];
  }
  const sqlite = new Sqlite(join(DATA_DIR, 'journal.sqlite'));
  sqlite.pragma('synchronous = FULL');
  const statements = {};
  return (sql, values) => {
    const statement = (statements[sql] ??= sqlite.prepare(sql));
    return statement.reader ? statement.all(values) : statement.run(values);
  };
}

const query = connect(process.env);

async function journal(userId) {
  const [user] = await query(
    'SELECT id, createdAt, updatedAt, username, timeZone, dayStartHour, weekStart FROM users WHERE id = ?',
    [userId],
  );
  const triggers = await query(
    'SELECT id, createdAt, updatedAt, name, description, category, userId, archived, placeholder FROM triggers WHERE userId = ? ORDER BY nameKey',
    [userId],
  );
  const plans = await query(
    'SELECT triggerId, behaviorId, note, since FROM plans WHERE userId = ?',
    [userId],
  );
  const plansByTrigger = new Map(plans.map(({ triggerId, ...plan }) => [triggerId, plan]));
  for (const trigger of triggers) {
    trigger.archived = trigger.archived === 1;
    trigger.placeholder = trigger.placeholder === 1;
    trigger.plan = plansByTrigger.get(trigger.id) ?? null;
  }
  const entries = await query(
    `SELECT id, createdAt, updatedAt, triggerId, behaviorId, occurredAt, timeKnown, description, reward, result, mood, urge, resisted
     FROM entries WHERE userId = ? ORDER BY instant DESC, id DESC`,
    [userId],
  );
  const groups = new Map(triggers.map(({ id }) => [id, new Map()]));
  const used = new Set();
  for (const entry of entries) {
    entry.resisted = entry.resisted === 1;
    entry.timeKnown = entry.timeKnown === 1;
    const ofTrigger = groups.get(entry.triggerId);
    const group = ofTrigger.get(entry.behaviorId);
    if (group) group.push(entry);
    else ofTrigger.set(entry.behaviorId, [entry]) && used.add(entry.behaviorId);
  }
  const behaviors = await query(
    `SELECT id, createdAt, updatedAt, name, description, type, visibility, goal, times, days, since, creatorId = ? AS mine,
       id IN (SELECT behaviorId FROM archived_behaviors WHERE userId = ?) AS archived
     FROM behaviors LEFT JOIN goals ON behaviorId = id AND userId = ? WHERE id IN (${[...used].map(() => '?').join()}) ORDER BY nameKey`,
    [userId, userId, userId, ...used],
  );
  for (const behavior of behaviors) {
    behavior.mine = behavior.mine === 1;
    behavior.archived = behavior.archived === 1;
    if (behavior.goal !== 'build') behavior.times = behavior.days = null;
  }
  const nest = (children, entriesOf) =>
    children.filter(entriesOf).map((child) => ({ ...child, entries: entriesOf(child) }));
  return {
    ...user,
    triggers: triggers.map((t) => ({
      ...t,
      behaviors: nest(behaviors, (b) => groups.get(t.id).get(b.id)),
    })),
    behaviors: behaviors.map((b) => ({
      ...b,
      triggers: nest(triggers, (t) => groups.get(t.id).get(b.id)),
    })),
  };
}

async function insert(userId, request) {
  let body = '';
  for await (const chunk of request) body += chunk;
  const { triggerId, behaviorId, description } = JSON.parse(body);
  const [id, now] = [randomUUID(), new Date()];
  const stamp = now.toISOString();
  await query(
    `INSERT INTO entries (userId, instant, id, triggerId, behaviorId, utcOffset, occurredAt, textBytes, createdAt, updatedAt, description, searchText)
     VALUES (?, ?, ?, ?, ?, 0, ?, 0, ?, ?, ?, ?)`,
    [
      userId,
      now.getTime(),
      id,
      triggerId,
      behaviorId,
      stamp,
      stamp,
      stamp,
      description,
      description,
    ],
  );
  return { id, description };
}

const server = createServer(async (request, response) => {
  const userId = request.url.split('/').pop();
  const result = await (request.method === 'POST' ? insert(userId, request) : journal(userId));
  response.setHeader('Content-Type', 'application/json');
  // Node sends a large buffer faster than a large string.
  response.end(Buffer.from(JSON.stringify(result)));
});
server.keepAliveTimeout = 600_000;
server.listen(0, '127.0.0.1', () =>
  process.stdout.write(`http://127.0.0.1:${server.address().port}/docs\n`),
);
