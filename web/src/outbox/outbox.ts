import { v4 as newId } from 'uuid';
import type { Api } from '../api/client';
import { hasStatus } from '../api/errors';
import type { Clock, ClockChoice } from '../device/clock';
import type { Device } from '../device/device';
import { isSiteDataBlocked } from '../device/local-storage';
import { withTabLock } from '../device/tab-lock';
import type { Entry, EntryChanges, EntryValues } from '../model/entry';
import { fieldsOf } from '../model/merge';
import type { Delivered } from '../model/overlay';
import {
  afterDelivery,
  entryOf,
  isRemoved,
  newEntry,
  type Pending,
  withAttempt,
  withResolution,
  withRevision,
} from '../model/pending';
import { monotonicTime } from '../time/monotonic-time';
import { deliver } from './deliver';
import { findMistimed, hasTimeFromClock, type Mistimed } from './mistimed';
import { type Change, PendingStore } from './pending-store';
import { updatePersistedEntries } from './persisted-entries';
import type { TabMessage } from './tab-message';

export interface OutboxState {
  pending: Pending[];
  /** Shown until each list has been read again. */
  delivered: Delivered[];
  /** Why the last try did not get everything through. */
  sendError?: unknown;
  /** When something last got through. An earlier failure to read says nothing of the network now. */
  reachedAt: number;
  /** Why the device cannot keep changes, and those that only this page holds for that reason. */
  storageFailure?: unknown;
  unsavedIds: string[];
  /** Those of `pending` that wait for a choice between two clocks. */
  mistimed: Mistimed[];
}

const SAVED_IS_SHOWN_MS = 100;
const RETRY_MS = 10_000;
const DELIVERED_TO_REMEMBER = 500;

/** Every change to an entry is written to the device first, and sent from there until it arrives. */
export class Outbox {
  private state: OutboxState = {
    pending: [],
    delivered: [],
    reachedAt: 0,
    unsavedIds: [],
    mistimed: [],
  };
  private readonly listeners = new Set<() => void>();
  private readonly closing = new AbortController();
  private readonly store: PendingStore;
  private readonly otherTabs: BroadcastChannel | undefined;
  private retryTimer: number | undefined;
  private nextRound: Promise<void> | undefined;

  constructor(
    private readonly device: Device,
    private readonly clock: Clock,
    private readonly api: Api,
    private readonly onDelivered: () => void,
  ) {
    this.store = new PendingStore(device);
    // Firefox refuses a channel to a site whose data is blocked.
    if (!isSiteDataBlocked()) this.otherTabs = new BroadcastChannel(device.name);
  }

  async open(): Promise<void> {
    await this.reload();
    const { signal } = this.closing;
    if (signal.aborted) return;
    const send = (): void => void this.send();
    addEventListener('online', send, { signal });
    addEventListener('focus', send, { signal });
    document.addEventListener('visibilitychange', send, { signal });
    const onMessage = ({ data }: MessageEvent<TabMessage>): void =>
      void this.handleTabMessage(data);
    this.otherTabs?.addEventListener('message', onMessage);
    this.retryTimer = setInterval(() => {
      if (this.state.pending.some(({ problem }) => !problem)) send();
    }, RETRY_MS);
    send();
  }

  close(): void {
    this.closing.abort();
    this.otherTabs?.close();
    clearInterval(this.retryTimer);
  }

  /** For logging out. What is on the disk goes with the device's database. */
  erase(): void {
    this.close();
    this.store.forgetMemory();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getState = (): OutboxState => this.state;

  async log(values: EntryValues): Promise<Entry> {
    const entry = { id: newId(), values };
    await this.store.add({ ...newEntry(entry), stamp: this.clock.stamp() });
    // It must not show as saved while only this page has it.
    if (this.store.failure) this.publish();
    // A slow phone first shows that it is saved. Lists and the server hear of it a moment later.
    setTimeout(() => {
      void this.publishAndSend(entry.id);
    }, SAVED_IS_SHOWN_MS);
    return entry;
  }

  edit(seen: Entry, changes: EntryChanges): Promise<void> {
    return this.changeAndSend(seen.id, (stored) => withRevision(stored, seen, { changes }));
  }

  trash(seen: Entry): Promise<void> {
    return this.setFate(seen, 'trash');
  }

  /** Takes back a `trash`. */
  restore(seen: Entry): Promise<void> {
    return this.setFate(seen, 'restore');
  }

  /** Takes back a new entry for good. */
  withdraw(seen: Entry): Promise<void> {
    return this.setFate(seen, 'withdraw');
  }

  resolve(id: string, theirs: EntryChanges, chosen: EntryChanges): Promise<void> {
    return this.changeAndSend(id, (stored) => stored && withResolution(stored, theirs, chosen));
  }

  /** Sends the mistimed entries. A time that was chosen counts as typed, and is not checked again. */
  async resolveMistimed(choice: ClockChoice): Promise<void> {
    for (const { id, rightTime } of this.state.mistimed) {
      await this.change(id, (stored) => {
        if (!stored || !hasTimeFromClock(stored)) return stored;
        const occurredAt = choice === 'server' ? rightTime : stored.base.occurredAt;
        return withRevision(stored, entryOf(stored), { changes: { occurredAt } });
      });
    }
    await this.send();
  }

  /** For an edit of an entry that was deleted elsewhere. */
  async keepAsNew({ id, values }: Entry, asId: string): Promise<void> {
    await this.changeAndSend(asId, (stored) => stored ?? newEntry({ id: asId, values }));
    await this.discard(id);
  }

  /** Gives up on something that has a problem. */
  async discard(id: string): Promise<void> {
    await this.change(id, (stored) => (stored?.problem ? undefined : stored));
    this.onDelivered();
  }

  /** Reads all that is pending, from other tabs too. */
  async reload(): Promise<Pending[]> {
    await this.store.reloadAll();
    this.publish();
    return this.state.pending;
  }

  /** Never rejects: what went wrong is in `sendError`. Calls that come during a round share the next. */
  send(): Promise<void> {
    this.nextRound ??= withTabLock(this.device.name, () => {
      this.nextRound = undefined;
      return this.sendAll();
    }).catch((sendError: unknown) => {
      this.publish({ sendError });
    });
    return this.nextRound;
  }

  private async sendAll(): Promise<void> {
    let hasDelivered = false;
    let isFull = false;
    let sendError: unknown;
    try {
      await this.store.moveToDisk();
      const all = await this.reload();
      const mistimed = await findMistimed(all, this.clock, this.api);
      this.publish({ mistimed });
      const mistimedIds = new Set(mistimed.map(({ id }) => id));
      for (const pending of all.filter(({ id }) => !mistimedIds.has(id))) {
        // With a full quota, one new entry is enough to find out. A delete may still make room.
        if (isFull && pending.isNew && !isRemoved(pending)) continue;
        try {
          hasDelivered = (await this.sendOne(pending.id)) || hasDelivered;
        } catch (error) {
          // A fault with one entry must not hold up the others. Any other would hit them all.
          if (!hasStatus(error, 413, 500)) throw error;
          isFull ||= pending.isNew && error.status === 413;
          sendError = error;
        }
      }
      this.publish({ sendError });
    } finally {
      if (hasDelivered) {
        this.onDelivered();
        this.notifyOtherTabs('delivered');
      }
    }
  }

  /** Resolves to whether the server was reached. */
  private async sendOne(id: string): Promise<boolean> {
    let wasReached = false;
    for (;;) {
      await this.store.reload(id);
      const sent = this.store.get(id);
      if (!sent || sent.problem || this.closing.signal.aborted) return wasReached;

      const ifLatest =
        (change: (stored: Pending) => Pending): Change =>
        (stored) =>
          stored?.revision === sent.revision ? change(stored) : stored;
      const outcome = await deliver(this.api, sent, async () => {
        await this.store.change(id, ifLatest(withAttempt));
        return this.store.get(id)?.revision === sent.revision;
      });
      wasReached = true;
      if (outcome === 'delivered') {
        await updatePersistedEntries(this.device, sent);
        await this.store.change(id, (stored) => stored && afterDelivery(stored, sent));
        this.publish(justReached());
        this.notifyOtherTabs({ changedId: id, wasDelivered: true });
      } else if (outcome !== 'again') {
        await this.change(
          id,
          ifLatest((stored) => ({ ...stored, problem: outcome })),
        );
      }
    }
  }

  private async publishAndSend(id: string): Promise<void> {
    if (this.device.isClosed) return;
    this.publish();
    this.notifyOtherTabs({ changedId: id, wasDelivered: false });
    await this.send();
  }

  private setFate(seen: Entry, fate: Pending['fate']): Promise<void> {
    return this.changeAndSend(seen.id, (stored) => withRevision(stored, seen, { fate }));
  }

  private async changeAndSend(id: string, change: Change): Promise<void> {
    await this.change(id, change);
    void this.send();
  }

  private async change(id: string, change: Change): Promise<void> {
    await this.store.change(id, change);
    this.publish();
    this.notifyOtherTabs({ changedId: id, wasDelivered: false });
  }

  /** Publishes what the store holds now, unless the screens have that already. */
  private publish(changes: Partial<OutboxState> = {}): void {
    const { unsavedIds, failure: storageFailure } = this.store;
    // Whichever tab removed it: what leaves without a problem has arrived.
    const arrived = this.state.pending
      .filter(({ id, problem }) => !this.store.get(id) && !problem)
      .map((sent) => ({ sent, at: monotonicTime() }));
    const delivered = [...this.state.delivered, ...arrived].slice(-DELIVERED_TO_REMEMBER);
    const pending = this.store.list();
    const mistimed = (changes.mistimed ?? this.state.mistimed).filter(({ id }) => {
      const stored = this.store.get(id);
      return stored && hasTimeFromClock(stored);
    });
    const known = { pending, delivered, mistimed, unsavedIds, storageFailure };
    const next = { ...this.state, ...changes, ...known };
    if (fieldsOf(next).every((field) => isShallowEqual(next[field], this.state[field]))) return;
    this.state = next;
    for (const listener of this.listeners) listener();
  }

  private notifyOtherTabs(message: TabMessage): void {
    if (!this.closing.signal.aborted) this.otherTabs?.postMessage(message);
  }

  private async handleTabMessage(message: TabMessage): Promise<void> {
    if (this.device.isClosed) return;
    if (typeof message === 'object') {
      await this.store.reload(message.changedId);
      this.publish(message.wasDelivered ? justReached() : {});
    } else {
      await this.reload();
      this.onDelivered();
    }
  }
}

function justReached(): Partial<OutboxState> {
  return { sendError: undefined, reachedAt: Date.now() };
}

function isShallowEqual(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
