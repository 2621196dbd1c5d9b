import { v4 as newId } from 'uuid';
import type { Api } from '../api/client';
import { hasStatus } from '../api/errors';
import type { Device } from '../device/device';
import { oneTabAtATime } from '../device/one-tab-at-a-time';
import type { Entry, EntryChanges, EntryValues } from '../entries/entry';
import { keepDelivered } from '../entries/kept-today';
import { deliver } from './deliver';
import type { Delivered } from './overlay';
import {
  afterDelivery,
  isRemoved,
  newEntry,
  type Pending,
  resolved,
  revised,
  withAttempt,
} from './pending';

export interface OutboxState {
  pending: Pending[];
  /** Shown until each list has been read again. */
  delivered: Delivered[];
  /** Why the last try did not get everything through. */
  trouble?: unknown;
}

type Change = (stored: Pending | undefined) => Pending | undefined;

const SAVED_IS_SHOWN_MS = 100;
const RETRY_MS = 10_000;
const DELIVERED_TO_REMEMBER = 500;

/** Every change to an entry is written to the device first, and sent from there until it arrives. */
export class Outbox {
  private state: OutboxState = { pending: [], delivered: [] };
  private readonly listeners = new Set<() => void>();
  private readonly closing = new AbortController();
  private readonly otherTabs: BroadcastChannel;
  private retryTimer: number | undefined;
  private nextRound: Promise<void> | undefined;

  constructor(
    private readonly device: Device,
    private readonly api: Api,
    private readonly onDelivered: () => void,
  ) {
    this.otherTabs = new BroadcastChannel(device.name);
  }

  async open(): Promise<void> {
    await this.reload();
    const { signal } = this.closing;
    if (signal.aborted) return;
    const send = (): void => void this.send();
    addEventListener('online', send, { signal });
    addEventListener('focus', send, { signal });
    document.addEventListener('visibilitychange', send, { signal });
    this.otherTabs.onmessage = ({ data }): void => void this.hearFromOtherTab(data);
    this.retryTimer = setInterval(() => {
      if (this.state.pending.some(({ problem }) => !problem)) send();
    }, RETRY_MS);
    send();
  }

  close(): void {
    this.closing.abort();
    this.otherTabs.close();
    clearInterval(this.retryTimer);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getState = (): OutboxState => this.state;

  async log(values: EntryValues): Promise<Entry> {
    const entry = { id: newId(), values };
    await this.device.addPending(newEntry(entry));
    // A slow phone first shows that it is saved. Lists and the server hear of it a moment later.
    setTimeout(() => {
      void this.announce();
    }, SAVED_IS_SHOWN_MS);
    return entry;
  }

  edit(seen: Entry, changes: EntryChanges): Promise<void> {
    return this.changeAndSend(seen.id, (stored) => revised(stored, seen, { changes }));
  }

  setFate(seen: Entry, fate: Pending['fate']): Promise<void> {
    return this.changeAndSend(seen.id, (stored) => revised(stored, seen, { fate }));
  }

  resolve(id: string, theirs: EntryChanges, chosen: EntryChanges): Promise<void> {
    return this.changeAndSend(id, (stored) => stored && resolved(stored, theirs, chosen));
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

  /** Never rejects: what went wrong is in `trouble`. Calls that come during a round share the next. */
  send(): Promise<void> {
    this.nextRound ??= oneTabAtATime(this.device.name, () => {
      this.nextRound = undefined;
      return this.sendAll();
    }).catch((trouble: unknown) => {
      this.publish({ trouble });
    });
    return this.nextRound;
  }

  private async sendAll(): Promise<void> {
    let hasDelivered = false;
    let isFull = false;
    let trouble: unknown;
    try {
      for (const pending of await this.reload()) {
        // With a full quota, one new entry is enough to find out. A delete may still make room.
        if (isFull && pending.isNew && !isRemoved(pending)) continue;
        try {
          hasDelivered = (await this.sendOne(pending.id)) || hasDelivered;
        } catch (error) {
          // A fault with one entry must not hold up the others. Any other would hit them all.
          if (!hasStatus(error, 413, 500)) throw error;
          isFull ||= pending.isNew && error.status === 413;
          trouble = error;
        }
      }
      this.publish({ trouble });
    } finally {
      if (hasDelivered) {
        this.onDelivered();
        this.tellOtherTabs('delivered');
      }
    }
  }

  /** Resolves to whether the server was reached. */
  private async sendOne(id: string): Promise<boolean> {
    let wasReached = false;
    for (;;) {
      const sent = (await this.reload()).find((pending) => pending.id === id);
      if (!sent || sent.problem || this.closing.signal.aborted) return wasReached;

      const ifLatest =
        (change: (stored: Pending) => Pending): Change =>
        (stored) =>
          stored?.revision === sent.revision ? change(stored) : stored;
      const outcome = await deliver(this.api, sent, async () => {
        const noted = await this.device.changePending(id, ifLatest(withAttempt));
        return noted?.revision === sent.revision;
      });
      wasReached = true;
      if (outcome === 'delivered') {
        await keepDelivered(this.device, sent);
        await this.change(id, (stored) => stored && afterDelivery(stored, sent));
      } else if (outcome !== 'again') {
        await this.change(
          id,
          ifLatest((stored) => ({ ...stored, problem: outcome })),
        );
      }
    }
  }

  private async announce(): Promise<void> {
    if (this.device.isClosed) return;
    await this.reload();
    this.tellOtherTabs('changed');
    await this.send();
  }

  private async changeAndSend(id: string, change: Change): Promise<void> {
    await this.change(id, change);
    void this.send();
  }

  private async change(id: string, change: Change): Promise<void> {
    const changed = await this.device.changePending(id, change);
    const others = this.state.pending.filter((pending) => pending.id !== id);
    this.show(changed ? [...others, changed] : others);
    this.tellOtherTabs('changed');
  }

  private async reload(): Promise<Pending[]> {
    const pending = await this.device.readOutbox();
    if (JSON.stringify(pending) !== JSON.stringify(this.state.pending)) this.show(pending);
    return pending;
  }

  private show(pending: Pending[]): void {
    const ids = new Set(pending.map(({ id }) => id));
    // Whichever tab removed it: what leaves without a problem has arrived.
    const arrived = this.state.pending
      .filter(({ id, problem }) => !ids.has(id) && !problem)
      .map((sent) => ({ sent, at: Date.now() }));
    const delivered = [...this.state.delivered, ...arrived].slice(-DELIVERED_TO_REMEMBER);
    this.publish({ pending, delivered });
  }

  private publish(changes: Partial<OutboxState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  private tellOtherTabs(news: 'changed' | 'delivered'): void {
    if (!this.closing.signal.aborted) this.otherTabs.postMessage(news);
  }

  private async hearFromOtherTab(news: unknown): Promise<void> {
    if (this.device.isClosed) return;
    await this.reload();
    if (news === 'delivered') this.onDelivered();
  }
}
