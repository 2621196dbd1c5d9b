import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { letOthersRun } from '../../common/collections/pace.js';
import { MINUTE } from '../../common/time/day.js';
import { WebPush } from '../channels/web-push.js';
import { ReminderQueue } from './reminder-queue.js';
import { ReminderSender } from './reminder-sender.js';

/** On shutdown. A message that has no answer by then gets its second try after the restart. */
const GRACE_MS = 2000;

/** Looks for due reminders when the server starts, and then at each full minute. */
@Injectable()
export class ReminderScheduler implements OnModuleDestroy {
  private readonly logger = new Logger(ReminderScheduler.name);
  private timer: NodeJS.Timeout | undefined;
  private round: Promise<void> = Promise.resolve();
  private isOn = false;
  private isClosing = false;

  constructor(
    private readonly queue: ReminderQueue,
    private readonly sender: ReminderSender,
    private readonly webPush: WebPush,
  ) {}

  /** Only a server calls this. A command must send nothing. */
  async start(): Promise<void> {
    // So that the first backup has it. If the database takes no writes just now, its first use makes it.
    await this.webPush.loadKey().catch(() => undefined);
    this.isOn = true;
    this.tick();
  }

  /** Ends the timer, and resolves once what it began is over. */
  async stop(): Promise<void> {
    this.isOn = false;
    clearTimeout(this.timer);
    await this.round;
    await this.sender.finished();
  }

  async onModuleDestroy(): Promise<void> {
    this.isClosing = true;
    await Promise.race([this.stop(), sleep(GRACE_MS, undefined, { ref: false })]);
  }

  /** Sets all that is due on its way. Never fails: what is left stays due for the next minute. */
  async sendDue(): Promise<void> {
    try {
      while (!this.isClosing) {
        const wasAnyDue = await this.queue.addDue();
        const deliveries = await this.queue.take();
        if (!wasAnyDue && !deliveries) return;
        await this.sender.begin(deliveries ?? []);
        await letOthersRun();
      }
    } catch (error) {
      this.logger.error('could not look for due reminders', error);
    }
  }

  private tick(): void {
    const nextMinute = (Math.floor(Date.now() / MINUTE) + 1) * MINUTE;
    this.round = this.sendDue().then(() => {
      // The bounds are for a long round, and for a clock that was set back meanwhile.
      const wait = Math.min(Math.max(nextMinute - Date.now(), 0), MINUTE);
      if (this.isOn)
        this.timer = setTimeout(() => {
          this.tick();
        }, wait).unref();
    });
  }
}
