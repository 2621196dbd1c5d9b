import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from 'idb';
import { LoginEndedError } from '../api/errors';
import type { Pending } from '../model/pending';
import { waitAtMost } from '../time/wait-at-most';

/** People's unsent entries are stored in this shape, so a change to it needs an upgrade step. */
interface Stores extends DBSchema {
  outbox: { key: string; value: Pending };
  drafts: { key: string; value: unknown };
  /** The server's last answers for the screens that work offline. */
  kept: { key: string; value: unknown };
}

type Database = IDBPDatabase<Stores>;
type Work<Result> = (database: Database) => Promise<Result>;

/** Otherwise a write counts as done while a dying battery could still lose it. */
const ON_DISK = { durability: 'strict' } as const;

/**
 * What this browser stores for one user, in an IndexedDB database of their own. Only the outbox's
 * methods fail with the disk. The rest holds copies, and a full disk must not stop anyone typing.
 */
export class Device {
  isClosed = false;
  /** A copy of the store, so that a form can start from its draft without waiting. */
  readonly drafts = new Map<string, unknown>();
  private connection: Promise<Database> | undefined;
  private mayPersist = true;

  constructor(readonly name: string) {}

  /** Reads the drafts, and resolves to the persisted answers. */
  async load(): Promise<[string, unknown][]> {
    const [drafts, kept] = await Promise.all([this.readAll('drafts'), this.readAll('kept')]);
    for (const [key, draft] of drafts) this.drafts.set(key, draft);
    return kept;
  }

  readOutbox(): Promise<Pending[]> {
    return this.use((database) => database.getAll('outbox'));
  }

  readPending(id: string): Promise<Pending | undefined> {
    return this.use((database) => database.get('outbox', id));
  }

  /** It is on disk when this resolves. */
  addPending(pending: Pending): Promise<void> {
    return this.use(async (database) => {
      const transaction = database.transaction('outbox', 'readwrite', ON_DISK);
      const added = transaction.store.put(pending);
      transaction.commit();
      await Promise.all([added, transaction.done]);
    });
  }

  /** In one transaction, so that no other tab comes between. */
  changePending(
    id: string,
    change: (stored: Pending | undefined) => Pending | undefined,
  ): Promise<Pending | undefined> {
    return this.use(async (database) => {
      const { store, done } = database.transaction('outbox', 'readwrite', ON_DISK);
      const changed = change(await store.get(id));
      await Promise.all([changed ? store.put(changed) : store.delete(id), done]);
      return changed;
    });
  }

  /** `undefined` removes it. */
  saveDraft(key: string, draft: unknown): void {
    if (draft === undefined) this.drafts.delete(key);
    else this.drafts.set(key, draft);
    this.write('drafts', key, draft);
  }

  /** Those of other tabs too. */
  async readDraftKeys(): Promise<string[]> {
    const onDisk = await this.tryToUse((database) => database.getAllKeys('drafts'));
    return [...new Set([...(onDisk ?? []), ...this.drafts.keys()])];
  }

  persist(name: string, answer: unknown): void {
    if (this.mayPersist) this.write('kept', name, answer);
  }

  async updatePersisted<Answer>(name: string, change: (kept: Answer) => Answer): Promise<void> {
    await this.tryToUse(async (database) => {
      const { store, done } = database.transaction('kept', 'readwrite');
      const kept = await store.get(name);
      await Promise.all([kept && store.put(change(kept as Answer), name), done]);
    });
  }

  async clearPersisted(): Promise<void> {
    this.mayPersist = false;
    await this.tryToUse((database) => database.clear('kept'));
  }

  async erase(): Promise<void> {
    this.mayPersist = false;
    const clearing = this.tryToUse((database) =>
      Promise.all([...database.objectStoreNames].map((store) => database.clear(store))),
    );
    // A suspended tab can hold up either step for as long as it sleeps. Logging out must not wait.
    await waitAtMost(1000, clearing);
    this.close();
    deleteDatabase(this.name).catch(() => undefined);
  }

  close(): void {
    this.isClosed = true;
    this.disconnect();
  }

  private async readAll(name: 'drafts' | 'kept'): Promise<[string, unknown][]> {
    const entries = await this.tryToUse(async (database) => {
      const { store } = database.transaction(name);
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
      return keys.map((key, index): [string, unknown] => [key, values[index]]);
    });
    return entries ?? [];
  }

  private write(store: 'drafts' | 'kept', key: string, value: unknown): void {
    void this.tryToUse<unknown>((database) =>
      value === undefined ? database.delete(store, key) : database.put(store, value, key),
    );
  }

  private tryToUse<Result>(work: Work<Result>): Promise<Result | undefined> {
    return this.use(work).catch(() => undefined);
  }

  /** An opening can fail once, and Safari drops connections without a word. So it tries a new one. */
  private async use<Result>(work: Work<Result>): Promise<Result> {
    const connection = this.connect();
    try {
      return await work(await connection);
    } catch {
      if (this.connection === connection) this.disconnect();
      return work(await this.connect());
    }
  }

  private connect(): Promise<Database> {
    if (this.isClosed) return Promise.reject(new LoginEndedError());
    this.connection ??= this.openDatabase();
    return this.connection;
  }

  private disconnect(): void {
    this.connection?.then(
      (database) => {
        database.close();
      },
      () => undefined,
    );
    this.connection = undefined;
  }

  /** It is `async` because IndexedDB throws at once where site data is blocked. */
  private async openDatabase(): Promise<Database> {
    return openDB<Stores>(this.name, 1, {
      upgrade: (database) => {
        database.createObjectStore('outbox', { keyPath: 'id' });
        database.createObjectStore('drafts');
        database.createObjectStore('kept');
      },
      // Another tab is logging out.
      blocking: () => {
        this.close();
      },
    });
  }
}

/** `async` for the same reason as `openDatabase`. */
async function deleteDatabase(name: string): Promise<void> {
  await deleteDB(name);
}
