import type { Device } from '../device/device';
import type { Pending } from '../model/pending';

export type Change = (stored: Pending | undefined) => Pending | undefined;

/** By the device's name, so that it outlasts the end of a login. `undefined` is one that is gone. */
const memories = new Map<string, Map<string, Pending | undefined>>();

/**
 * The unsent changes. They belong on the device's disk. What that will not take stays in the page's
 * memory, so that it can still be sent.
 */
export class PendingStore {
  private onDisk = new Map<string, Pending | undefined>();
  private readonly inMemory: Map<string, Pending | undefined>;
  private readFailure: unknown;
  private writeFailure: unknown;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly device: Device) {
    this.inMemory = memories.get(device.name) ?? new Map<string, Pending | undefined>();
    memories.set(device.name, this.inMemory);
  }

  /** Why the disk cannot be used just now. */
  get failure(): unknown {
    return this.writeFailure ?? this.readFailure;
  }

  /** Those that would be lost with the page. */
  get unsavedIds(): string[] {
    return [...this.inMemory]
      .filter(([id, pending]) => pending && pending.revision !== this.onDisk.get(id)?.revision)
      .map(([id]) => id);
  }

  /** As it was last read or written. */
  get(id: string): Pending | undefined {
    return this.inMemory.has(id) ? this.inMemory.get(id) : this.onDisk.get(id);
  }

  list(): Pending[] {
    return [...new Map([...this.onDisk, ...this.inMemory]).values()].filter(
      (one) => one !== undefined,
    );
  }

  /** Takes in what other tabs have done. */
  reloadAll(): Promise<void> {
    return this.read(async () => {
      this.onDisk = new Map((await this.device.readOutbox()).map((one) => [one.id, one]));
    });
  }

  reload(id: string): Promise<void> {
    return this.read(async () => {
      this.onDisk.set(id, await this.device.readPending(id));
    });
  }

  add(pending: Pending): Promise<void> {
    return this.write(
      pending.id,
      () => pending,
      async () => {
        await this.device.addPending(pending);
        return pending;
      },
    );
  }

  change(id: string, change: Change): Promise<void> {
    return this.write(id, change, () =>
      this.device.changePending(id, (onDisk) =>
        change(this.inMemory.has(id) ? this.inMemory.get(id) : onDisk),
      ),
    );
  }

  /** The disk may have room again. */
  async moveToDisk(): Promise<void> {
    for (const id of [...this.inMemory.keys()]) await this.change(id, (stored) => stored);
  }

  forgetMemory(): void {
    this.inMemory.clear();
  }

  private read(readDisk: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      try {
        await readDisk();
        this.readFailure = undefined;
      } catch (error) {
        this.readFailure = error;
      }
    });
  }

  private write(
    id: string,
    change: Change,
    writeDisk: () => Promise<Pending | undefined>,
  ): Promise<void> {
    return this.inTurn(async () => {
      try {
        const written = await writeDisk();
        this.onDisk.set(id, written);
        this.inMemory.delete(id);
        // A delete works on a full disk too, and so proves nothing.
        if (written) this.writeFailure = undefined;
      } catch (error) {
        if (this.device.isClosed) throw error;
        this.inMemory.set(id, change(this.get(id)));
        this.writeFailure = error;
      }
    });
  }

  /** Memory has no transactions, so one step ends before the next begins. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    const turn = this.lastTurn.then(step, step);
    this.lastTurn = turn;
    return turn;
  }
}
