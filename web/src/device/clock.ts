import { areClose, type ClockReading, type ClockStamp, readingOf } from '../time/clock-error';
import { type Day, dayOf, localTimeOf } from '../time/days';
import { monotonicTime } from '../time/monotonic-time';
import { readLocalItem, removeLocalItem, writeLocalItem } from './local-storage';

export type ClockChoice = 'server' | 'device';

export interface ClockState {
  /** The latest, which may be from an earlier visit. */
  reading?: ClockReading;
  /** Which clock the person has said is right. It holds while the error stays the same. */
  choice?: ClockChoice;
}

/** The time for new entries. It compares the device's clock with the `Date` of the server's answers. */
export class Clock {
  private state: ClockState;
  private readonly listeners = new Set<() => void>();
  private readonly closing = new AbortController();
  /** When this page last heard the server's time: on the device's clock, and on its own. */
  private lastSeen:
    { reading: ClockReading; deviceTime: number; monotonicTime: number } | undefined;

  constructor(private readonly storageKey: string) {
    this.state = this.readState();
    const followOtherTabs = ({ key }: StorageEvent): void => {
      if (key === storageKey) this.publish(this.readState());
    };
    addEventListener('storage', followOtherTabs, { signal: this.closing.signal });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getState = (): ClockState => this.state;

  now(): number {
    const { reading, choice } = this.state;
    return Date.now() + (reading && choice === 'server' ? reading.error : 0);
  }

  /** The day that an entry made now would count toward. */
  today(dayStartHour: number): Day {
    return dayOf(localTimeOf(this.now()), dayStartHour);
  }

  stamp(): ClockStamp {
    return { deviceTime: Date.now(), usedTime: this.now(), reading: this.state.reading };
  }

  /** Undefined if this page has not heard the server since the device's clock was set, or slept. */
  currentReading(): ClockReading | undefined {
    if (!this.lastSeen) return undefined;
    const { reading, deviceTime } = this.lastSeen;
    const elapsed = monotonicTime() - this.lastSeen.monotonicTime;
    if (!areClose(Date.now() - deviceTime, elapsed)) return undefined;
    return { ...reading, serverTime: reading.serverTime + elapsed };
  }

  recordServerTime({ headers }: Response, askedAt: number): void {
    // eslint-disable-next-line lingui/no-unlocalized-strings -- The name of a header.
    const serverTime = Date.parse(headers.get('Date') ?? '');
    if (Number.isNaN(serverTime)) return;
    const reading = readingOf(serverTime, askedAt, Date.now());
    this.lastSeen = { reading, deviceTime: Date.now(), monotonicTime: monotonicTime() };

    const { reading: last, choice } = this.state;
    const isSameError =
      last && (last.error === 0) === (reading.error === 0) && areClose(last.error, reading.error);
    if (!isSameError) this.save({ reading });
    else if (!areClose(last.serverTime, serverTime)) this.save({ reading, choice });
  }

  choose(choice: ClockChoice): void {
    this.save({ ...this.state, choice });
  }

  close(): void {
    this.closing.abort();
  }

  /** The stored reading would tell the next person when the journal was last used. */
  erase(): void {
    this.close();
    removeLocalItem(this.storageKey);
  }

  private readState(): ClockState {
    try {
      return JSON.parse(readLocalItem(this.storageKey) ?? '{}') as ClockState;
    } catch {
      return {};
    }
  }

  private save(state: ClockState): void {
    if (this.closing.signal.aborted) return;
    writeLocalItem(this.storageKey, JSON.stringify(state));
    this.publish(state);
  }

  private publish(state: ClockState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
