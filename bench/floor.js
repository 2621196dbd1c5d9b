// The floor: a bare node:http server that reads or writes the same rows with the same driver, and
// calls JSON.stringify. It checks no input. Plain JavaScript, so that no loader runs.
import { Buffer } from 'node:buffer';
import { createHmac, randomUUID, timingSafeEqual } from 'node:crypto';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { buffer } from 'node:stream/consumers';
import Sqlite from 'better-sqlite3';
import { parse } from 'csv-parse/sync';
import { createConnection, createPool } from 'mysql2/promise';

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

const ENTRY_COLUMNS =
  'id, createdAt, updatedAt, triggerId, behaviorId, occurredAt, timeKnown, description, reward, result, mood, urge, resisted, amount';

function withBooleans(entry) {
  entry.resisted = entry.resisted === 1;
  entry.timeKnown = entry.timeKnown === 1;
  return entry;
}

async function viewerOf(request) {
  const [header, claims, signature] = request.headers.authorization.slice(7).split('.');
  const hmac = createHmac('sha256', process.env.JWT_SECRET).update(`${header}.${claims}`);
  if (!timingSafeEqual(hmac.digest(), Buffer.from(signature, 'base64url')))
    throw new Error('Forged');
  const { sub, sid } = JSON.parse(Buffer.from(claims, 'base64url').toString());
  const [viewer] = await query(
    `SELECT u.id, u.username, u.timeZone, u.dayStartHour, u.weekStart, u.language, u.revision, u.createdAt, u.updatedAt
     FROM sessions s JOIN users u ON u.id = s.userId WHERE s.userId = ? AND s.id = ?`,
    [sub, sid],
  );
  return viewer;
}

async function oneEntry(viewer, id) {
  const sql = `SELECT ${ENTRY_COLUMNS} FROM entries WHERE userId = ? AND id = ?`;
  return withBooleans((await query(sql, [viewer.id, id]))[0]);
}

async function firstPage(viewer) {
  const sql = `SELECT ${ENTRY_COLUMNS} FROM entries WHERE userId = ? ORDER BY instant DESC, id DESC LIMIT 50`;
  return { data: (await query(sql, [viewer.id])).map(withBooleans) };
}

async function journal(userId) {
  const [user] = await query(
    'SELECT id, createdAt, updatedAt, username, timeZone, dayStartHour, weekStart, language FROM users WHERE id = ?',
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
    `SELECT ${ENTRY_COLUMNS} FROM entries WHERE userId = ? ORDER BY instant DESC, id DESC`,
    [userId],
  );
  const groups = new Map(triggers.map(({ id }) => [id, new Map()]));
  const used = new Set();
  for (const entry of entries) {
    withBooleans(entry);
    const ofTrigger = groups.get(entry.triggerId);
    const group = ofTrigger.get(entry.behaviorId);
    if (group) group.push(entry);
    else ofTrigger.set(entry.behaviorId, [entry]) && used.add(entry.behaviorId);
  }
  const behaviors = await query(
    `SELECT id, createdAt, updatedAt, name, description, type, visibility, goal, times, days, amount, since, unit, usualAmount, creatorId = ? AS mine,
       id IN (SELECT behaviorId FROM archived_behaviors WHERE userId = ?) AS archived
     FROM behaviors LEFT JOIN goals g ON g.behaviorId = id AND g.userId = ?
       LEFT JOIN units u ON u.behaviorId = id AND u.userId = ? WHERE id IN (${[...used].map(() => '?').join()}) ORDER BY nameKey`,
    [userId, userId, userId, userId, ...used],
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

/** In one transaction, each in its driver's quickest way: a row at a time, or a thousand. */
async function insertAll(rows) {
  const head = `INSERT INTO entries (userId, instant, id, triggerId, behaviorId, utcOffset, occurredAt, textBytes,
    createdAt, updatedAt, description, searchText, mood, urge) VALUES`;
  if (process.env.DATABASE_URL) {
    const connection = await createConnection(process.env.DATABASE_URL);
    await connection.query('BEGIN');
    for (let start = 0; start < rows.length; start += 1000)
      await connection.query(`${head} ?`, [rows.slice(start, start + 1000)]);
    await connection.query('COMMIT');
    await connection.end();
    return;
  }
  const sql = `${head} (${rows[0].map(() => '?').join()})`;
  query('BEGIN', []);
  for (const row of rows) query(sql, row);
  query('COMMIT', []);
}

/** The benchmark's list as CSV. The number in a name picks a parent that is stored already. */
async function importList(userId, request) {
  const records = parse(await buffer(request), { from: 2 });
  const triggers = await query('SELECT id FROM triggers WHERE userId = ?', [userId]);
  const behaviors = await query("SELECT id FROM behaviors WHERE visibility = 'shared'", []);
  const now = new Date().toISOString();
  // Rising, as the server's are.
  const idPrefix = randomUUID().slice(0, 24);
  const rows = records.map(([date, cue, habit, note, mood, urge], index) => [
    ...[userId, Date.parse(`${date}Z`), idPrefix + String(index).padStart(12, '0')],
    ...[triggers[cue.split(' ')[1]].id, behaviors[habit.split(' ')[1]].id],
    ...[0, `${date}:00.000+00:00`, note.length, now, now],
    ...[note, note.toLowerCase(), mood, Number(urge)],
  ]);
  const start = performance.now();
  await insertAll(rows);
  return { rows: rows.length, insertMs: performance.now() - start };
}

/** Only the two small reads check a token. The other routes take the user's id from the path. */
async function answer(request) {
  const [, route, id] = request.url.split('/');
  if (route === 'journal') return journal(id);
  if (route === 'insert') return insert(id, request);
  if (route === 'import') return importList(id, request);
  const viewer = await viewerOf(request);
  return id ? oneEntry(viewer, id) : firstPage(viewer);
}

const server = createServer(async (request, response) => {
  const result = await answer(request);
  response.setHeader('Content-Type', 'application/json');
  // Node sends a large buffer faster than a large string.
  response.end(Buffer.from(JSON.stringify(result)));
});
server.keepAliveTimeout = 600_000;
server.listen(0, '127.0.0.1', () =>
  process.stdout.write(`http://127.0.0.1:${server.address().port}/docs\n`),
);
