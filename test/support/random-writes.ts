import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { entryFields } from './arbitraries.js';
import { type Client, UNKNOWN_ID } from './client.js';

type Request = [method: string, path: string, body?: unknown];

/** What a write chooses among. Few names, so that they often collide. */
interface Choices {
  name: string;
  otherName: string;
  flag: boolean;
  fields: object;
  /** An id from a list of the user's as it is now. `shift` gives another one. */
  idIn: (list: string, shift?: number) => Promise<string>;
}

const parentIn = ({ flag }: Choices) => (flag ? 'triggers' : 'behaviors');
const parentPath = async (c: Choices) => `/${parentIn(c)}/${await c.idIn(parentIn(c))}`;
const behaviorPath = async (c: Choices) => `/behaviors/${await c.idIn('behaviors')}`;
const entryPath = async (c: Choices) => `/entries/${await c.idIn('entries')}`;
const planPath = async (c: Choices) => `/triggers/${await c.idIn('triggers')}/plan`;
const named = ({ name, otherName }: Choices) => ({ triggerName: name, behaviorName: otherName });

/** Every kind of write to a journal. Some are refused, such as an edit of a frozen behavior. */
const WRITES = {
  log: (c) => ['POST', '/entries', { ...named(c), ...c.fields }],
  'log by id': async (c) => [
    'POST',
    '/entries',
    { id: randomUUID(), triggerName: c.name, behaviorId: await c.idIn('behaviors') },
  ],
  batch: (c) => [
    'POST',
    '/entries/batch',
    [named(c), { ...named(c), ...c.fields }, { triggerName: c.otherName, behaviorName: c.name }],
  ],
  import: (c) => [
    'POST',
    '/import',
    Buffer.from(`date,cue,habit\n2024-03-10,${c.name},${c.otherName}`),
  ],
  'import marks': (c) => [
    'POST',
    `/import?marks=ill:skip${c.flag ? '&moods=sad:bad' : ''}`,
    Buffer.from(
      `Date,Habit,Done,Mood\n2024-03-10,${c.name},yes,sad\n2024-03-11,${c.otherName},ill,`,
    ),
  ],
  undo: async (c) => ['DELETE', `/imports/${await c.idIn('imports')}`],
  'dry run': (c) => ['POST', '/entries?dryRun=true', named(c)],
  edit: async (c) => ['PATCH', await entryPath(c), c.fields],
  move: async (c) => [
    'PUT',
    await entryPath(c),
    { triggerName: c.name, behaviorId: await c.idIn('behaviors', 1) },
  ],
  'delete entry': async (c) => ['DELETE', await entryPath(c)],
  'trash entry': async (c) => ['DELETE', `${await entryPath(c)}?trash=true`],
  create: (c) => ['POST', `/${parentIn(c)}`, { name: c.name }],
  rename: async (c) => ['PATCH', await parentPath(c), { name: c.name }],
  hide: async (c) => [
    'PATCH',
    await behaviorPath(c),
    { visibility: c.flag ? 'private' : 'shared' },
  ],
  cascade: async (c) => ['DELETE', `${await parentPath(c)}?cascade=true`],
  'trash cascade': async (c) => ['DELETE', `${await parentPath(c)}?cascade=true&trash=true`],
  merge: async (c) => [
    'POST',
    `${await parentPath(c)}/merge`,
    { into: await c.idIn(parentIn(c), 1) },
  ],
  archive: async (c) => ['PUT', `${await parentPath(c)}/archive`],
  unarchive: async (c) => ['DELETE', `${await parentPath(c)}/archive`],
  goal: async (c) => [
    'PUT',
    `${await behaviorPath(c)}/goal`,
    c.flag ? { goal: 'build', times: 2, days: 7 } : { goal: 'break' },
  ],
  limit: async (c) => [
    'PUT',
    `${await behaviorPath(c)}/goal`,
    { goal: 'break', amount: c.name.length, days: c.flag ? 1 : 7, since: '2024-03-01' },
  ],
  unit: async (c) => [
    'PUT',
    `${await behaviorPath(c)}/unit`,
    c.flag ? { unit: c.name, usualAmount: 2.5 } : { unit: null },
  ],
  'clear goal': async (c) => ['PUT', `${await behaviorPath(c)}/goal`, { goal: null }],
  skip: async (c) => ['PUT', `${await behaviorPath(c)}/skips/2024-03-11`],
  unskip: async (c) => ['DELETE', `${await behaviorPath(c)}/skips/2024-03-11`],
  plan: async (c) => [
    'PUT',
    await planPath(c),
    c.flag ? { behaviorName: c.name, note: 'a secret' } : { behaviorId: await c.idIn('behaviors') },
  ],
  'drop plan': async (c) => ['DELETE', await planPath(c)],
  remind: async (c) => [
    'POST',
    '/reminders',
    { [c.flag ? 'triggerId' : 'behaviorId']: await c.idIn(parentIn(c)), time: '08:00' },
  ],
  'move reminder': async (c) => [
    'PUT',
    `/reminders/${await c.idIn('reminders')}`,
    { behaviorId: await c.idIn('behaviors'), time: '09:00' },
  ],
  'drop reminder': async (c) => ['DELETE', `/reminders/${await c.idIn('reminders')}`],
  restore: async (c) => ['POST', `/trash/${await c.idIn('trash')}/restore`],
  purge: async (c) => ['DELETE', c.flag ? '/trash' : `/trash/${await c.idIn('trash')}`],
} satisfies Record<string, (choices: Choices) => Request | Promise<Request>>;

export type Kind = keyof typeof WRITES;
export const KINDS = Object.keys(WRITES) as Kind[];

export function randomWrite(
  kinds: Kind[] = [...KINDS, 'log', 'batch', 'restore', 'restore'],
  names = ['Ash', 'Birch', 'Cedar', 'Elm'],
) {
  return fc.record({
    kind: fc.constantFrom(...kinds),
    name: fc.constantFrom(...names),
    otherName: fc.constantFrom(...names),
    flag: fc.boolean(),
    fields: fc.record(entryFields),
    index: fc.nat(1000),
  });
}

export type RandomWrite =
  ReturnType<typeof randomWrite> extends fc.Arbitrary<infer Write> ? Write : never;

/** Resolves to whether the write was accepted. A refusal must be one of the documented 4xx. */
export async function perform(user: Client, { kind, index, ...write }: RandomWrite) {
  const idIn = async (list: string, shift = 0) => {
    const { data } = await user.get(`/${list}?only=id${list === 'reminders' ? '' : '&limit=500'}`);
    return data[(index + shift) % data.length]?.id ?? UNKNOWN_ID;
  };
  const [method, path, body] = await (
    WRITES[kind] as (choices: Choices) => Request | Promise<Request>
  )({ ...write, idIn });
  const { status, body: answer } = await user.send(method, path, body);
  if (status >= 500) throw new Error(`${method} ${path}: ${JSON.stringify(answer)}`);
  return status < 300;
}
