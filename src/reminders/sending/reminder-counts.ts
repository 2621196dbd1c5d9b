import { Injectable } from '@nestjs/common';

/** What this process has done, for the metrics. */
@Injectable()
export class ReminderCounts {
  /** Messages that a channel's service took. */
  sent = 0;
  /** Tries that a service refused or did not answer. */
  failed = 0;
  /** Reminders that were not needed. */
  quiet = 0;
  /** Reminders and messages that were dropped for being too late. */
  late = 0;
}
