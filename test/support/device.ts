import type { Client } from './client.js';

const LISTS = { trigger: 'triggers', behavior: 'behaviors', entry: 'entries' } as const;

type Copy = Record<(typeof LISTS)[keyof typeof LISTS], Record<string, any>>;

const byId = (records: any[]) => Object.fromEntries(records.map((record) => [record.id, record]));

/** A client that keeps a copy of the journal by following /sync, and by nothing else. */
export class Device {
  readonly copy: Copy = { triggers: {}, behaviors: {}, entries: {} };
  cursor: string | undefined;

  constructor(public client: Client) {}

  /** Applies one page, and returns it. */
  async pull(limit = 1000) {
    const page = await this.client.get(
      `/sync?limit=${limit}${this.cursor ? `&cursor=${this.cursor}` : ''}`,
    );
    for (const list of Object.values(LISTS)) Object.assign(this.copy[list], byId(page[list]));
    for (const { type, id } of page.deleted)
      Reflect.deleteProperty(this.copy[LISTS[type as keyof typeof LISTS]], id);
    this.cursor = page.cursor;
    return page;
  }

  async catchUp(limit = 1000) {
    while ((await this.pull(limit)).more);
    return this.copy;
  }
}

/** What a device should hold, put together from routes that know nothing of the change log. */
export async function flatJournal(user: Client): Promise<Copy> {
  const triggers = await user.list('/triggers?limit=500&exclude=behaviors');
  const entries = await user.list('/entries?limit=500&exclude=links');
  const used = new Set(
    [...entries, ...triggers.flatMap(({ plan }) => plan ?? [])].map(({ behaviorId }) => behaviorId),
  );
  const exported = await user.get('/export?to=1970-01-01');
  for (const { behaviorId } of exported.reminders) used.add(behaviorId);
  for (const { id, skips } of exported.behaviors) if (skips.length > 0) used.add(id);
  const behaviors = (await user.list('/behaviors?limit=500')).filter(
    ({ id, mine, goal, unit }) => mine || goal || unit || used.has(id),
  );
  return { triggers: byId(triggers), behaviors: byId(behaviors), entries: byId(entries) };
}
