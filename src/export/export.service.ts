import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { errorCode } from '../common/config/operator-error.js';
import { Database } from '../database/database.js';
import { KeyedQueue } from '../database/keyed-queue.js';
import { RetryLater } from '../http/errors/errors.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { csvChunks, jsonChunks } from './export-formats.js';
import { ExportRows } from './export-rows.js';
import type { ExportQuery } from './export.dto.js';
import { EXPORT_MESSAGES } from './export.messages.js';

/** Each holds a database connection for as long as its client takes. */
const SIMULTANEOUS_EXPORTS = 4;
const WAIT_FOR_TURN_MS = 5000;
const LONGEST_EXPORT_MS = 30 * 60_000;

@Injectable()
export class ExportService {
  private running = 0;
  private readonly userTurns = new KeyedQueue();

  constructor(
    private readonly database: Database,
    private readonly rows: ExportRows,
  ) {}

  /** From one snapshot, so that the file is whole whatever is written meanwhile. */
  async write(viewer: Viewer, query: ExportQuery, open: () => Writable): Promise<void> {
    const send = (manager: EntityManager): Promise<void> =>
      pipeline(this.chunks({ viewer, manager }, query), open(), {
        signal: AbortSignal.timeout(LONGEST_EXPORT_MS),
      });
    try {
      await this.userTurns.run(viewer.id, () => this.inTurn(() => this.database.snapshot(send)));
    } catch (error) {
      const clientLeft = ['ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE'].includes(
        errorCode(error) ?? '',
      );
      if (!clientLeft) throw error;
    }
  }

  private chunks(ctx: ViewerContext, query: ExportQuery): AsyncGenerator<string> {
    if (query.format === 'csv') return csvChunks(this.rows.ofCsv(ctx, query));
    return jsonChunks(ctx.viewer, {
      triggers: this.rows.ofTriggers(ctx),
      behaviors: this.rows.ofBehaviors(ctx),
      reminders: this.rows.ofReminders(ctx),
      entries: this.rows.ofEntries(ctx, query),
    });
  }

  private async inTurn(work: () => Promise<void>): Promise<void> {
    const deadline = Date.now() + WAIT_FOR_TURN_MS;
    while (this.running >= SIMULTANEOUS_EXPORTS) {
      if (Date.now() > deadline)
        throw new RetryLater(503, EXPORT_MESSAGES.tooManyExports(), 30_000);
      await sleep(50);
    }
    this.running++;
    await work().finally(() => this.running--);
  }
}
