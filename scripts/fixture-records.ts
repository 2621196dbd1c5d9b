// The records of a release's fixture, made through the API as users would make them.
import { createECDH } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOTP } from 'otpauth';
import type { Env } from './built-server.js';

export const CHANNEL_HOST = '127.0.0.1:1';

interface Account {
  login: { username: string; password: string };
  /** Resolves to the answer's text. A Buffer is sent as it is. */
  call: (method: string, path: string, body?: object) => Promise<string>;
}

function field(json: string, name: string): string {
  return String((JSON.parse(json) as Env)[name]);
}

async function register(url: string, username: string): Promise<Account> {
  let token = '';
  const call: Account['call'] = async (method, path, body) => {
    const headers = {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      'idempotency-key': path,
    };
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers,
      body: body instanceof Buffer ? body : JSON.stringify(body),
    });
    if (!response.ok && path !== '/auth/login') throw new Error(await response.text());
    return Buffer.from(await response.arrayBuffer()).toString();
  };
  const login = { username, password: 'only for this fixture' };
  const settings = { timeZone: 'Asia/Kathmandu', dayStartHour: 4, weekStart: 7, language: 'de' };
  token = field(await call('POST', '/auth/register', { ...login, ...settings }), 'accessToken');
  return { login, call };
}

/** Two users with the same journal, which has a shared behavior between them. */
export async function writeJournals(url: string, folder: string): Promise<object[]> {
  const accounts = [];
  for (const username of ['Zoë', 'second']) {
    const { login, call } = await register(url, username);
    await call('POST', '/auth/login', { username, password: 'wrong' });
    await call('POST', '/triggers', {
      name: 'Unused 🍕',
      category: 'place',
      description: 'Never logged',
    });
    if (accounts.length === 0)
      await call('POST', '/behaviors', { name: 'Walk', type: 'health', description: 'Shared' });
    const entry = await call('POST', '/entries', { triggerName: 'Скука', behaviorName: 'Walk' });
    await call('PUT', `/behaviors/${field(entry, 'behaviorId')}/goal`, {
      goal: 'build',
      times: 3,
      days: 7,
    });
    const batch = await call('POST', '/entries/batch', [
      {
        triggerName: 'Скука',
        behaviorName: 'Private',
        occurredAt: '1970-01-01T00:00:00-03:30',
        resisted: true,
        urge: 0,
      },
      {
        triggerName: '退屈',
        behaviorName: 'Walk',
        description: '=Café\r\n"a", \'b\' \\ 🍕 ',
        reward: '100%',
        result: '-1',
        mood: 'great',
        urge: 10,
        amount: 1.234,
      },
      {
        id: '00000000-0000-4000-8000-000000000001',
        triggerName: 'Typo',
        behaviorName: 'Typo',
        occurredAt: '2024-03-01',
      },
      { triggerName: 'Trashed', behaviorName: 'Trashed', description: 'In the trash', amount: 0 },
    ]);
    const [typo, trashed] = (JSON.parse(batch) as { data: Env[] }).data.slice(-2) as [Env, Env];
    const [trigger, behavior] = [
      `/triggers/${field(entry, 'triggerId')}`,
      `/behaviors/${field(entry, 'behaviorId')}`,
    ];
    await call('POST', `/triggers/${typo.triggerId}/merge`, { into: field(entry, 'triggerId') });
    await call('POST', `/behaviors/${typo.behaviorId}/merge`, { into: field(entry, 'behaviorId') });
    await call('PUT', `${trigger}/plan`, {
      behaviorName: 'Walk',
      note: 'Shoes 👟',
      since: '2024-02-01',
    });
    for (const path of [
      `${trigger}/archive`,
      `${behavior}/archive`,
      `${behavior}/skips/2024-03-02`,
    ])
      await call('PUT', path);
    await call('PUT', `/triggers/${trashed.triggerId}/plan`, { behaviorName: 'Trashed' });
    const [limited] = (JSON.parse(batch) as { data: [Env] }).data;
    for (const { behaviorId } of [limited, trashed]) {
      await call('PUT', `/behaviors/${behaviorId}/unit`, { unit: 'чашки', usualAmount: 0.5 });
      // The second leaves the first behind as an earlier goal.
      for (const amount of [5, 2.5])
        await call('PUT', `/behaviors/${behaviorId}/goal`, {
          goal: 'break',
          amount,
          since: '2024-01-01',
        });
    }
    for (const fields of [
      { triggerId: field(entry, 'triggerId'), time: '07:30', weekdays: [1, 5], discreet: false },
      { behaviorId: field(entry, 'behaviorId'), time: '01:00' },
      { behaviorId: trashed.behaviorId, time: '12:00' },
      { time: '21:00', paused: true },
    ])
      await call('POST', '/reminders', fields);
    const untrashed = JSON.parse(await call('GET', '/users/me')) as unknown;
    await call('DELETE', `/behaviors/${trashed.behaviorId}?cascade=true&trash=true`);
    const apiToken = field(
      await call('POST', '/auth/tokens', { name: 'Script', scope: 'read' }),
      'token',
    );
    for (const format of ['json', 'csv'])
      writeFileSync(
        join(folder, `export.${format}`),
        await call('GET', `/export?format=${format}`),
      );
    accounts.push({
      login,
      apiToken,
      untrashed,
      journal: JSON.parse(await call('GET', '/users/me')) as unknown,
    });
  }
  return accounts;
}

/** A user with a receipt of each kind from its imports, each kind of trash and of channel, and a second factor. */
export async function writeImporter(url: string, folder: string): Promise<object> {
  const { login, call } = await register(url, 'importer');
  await call('POST', '/import', readFileSync(join(folder, 'export.json')));
  const sheet = Buffer.from('date,cue,habit,mood\n2024-01-05 08:00,Morning,Stretch,wobbly\n');
  await call('POST', '/import', sheet);
  await call('POST', '/import?moods=wobbly:okay', sheet);
  // Each second import fills in an amount: of an entry, and of a goal.
  const water = Buffer.from('date,habit,amount\n2024-01-05,Water,"1,500"\n');
  await call('POST', '/import', water);
  await call('POST', '/import?decimal=comma', water);
  for (const requiredNumberOfCompletionsPerDay of [1, 3]) {
    const intervals = [{ habitId: 'a', type: 'day', requiredNumberOfCompletionsPerDay }];
    const habitKit = { habits: [{ id: 'a', name: 'Floss' }], completions: [], intervals };
    await call('POST', '/import', Buffer.from(JSON.stringify(habitKit)));
  }

  const entry = await call('POST', '/entries', { triggerName: 'By hand', behaviorName: 'By hand' });
  await call('DELETE', `/entries/${field(entry, 'id')}?trash=true`);
  await call('DELETE', `/triggers/${field(entry, 'triggerId')}?trash=true`);

  // Nothing is sent to them: the fixture's reminders are put off, and no test lists this host.
  await call('POST', '/channels', {
    type: 'ntfy',
    url: `http://${CHANNEL_HOST}/topic`,
    token: 'tk_1',
  });
  const keys = { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: 'A'.repeat(22) };
  const subscription = { endpoint: `http://${CHANNEL_HOST}/push`, keys };
  await call('POST', '/channels', {
    type: 'webpush',
    subscription,
    appUrl: 'https://home.example/app/',
  });

  const secret = field(await call('POST', '/auth/totp', { password: login.password }), 'secret');
  const confirmed = await call('POST', '/auth/totp/confirm', {
    code: new TOTP({ secret }).generate(),
  });
  const journal = JSON.parse(await call('GET', '/users/me')) as unknown;
  return { login, secret, journal, ...(JSON.parse(confirmed) as object) };
}
