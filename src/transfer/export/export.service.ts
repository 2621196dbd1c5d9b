import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { stringify } from 'csv-stringify/sync';

import type { EntityManager, ObjectLiteral } from 'typeorm';
import { errorCode } from '../../config/operator-error.js';
import { Database } from '../../database/database.js';
import { KeyedQueue } from '../../database/keyed-queue.js';
import type { Query } from '../../database/queries/select.js';
import { BY_NAME, OLDEST_FIRST } from '../../http/paging/read-page.js';
import { RetryLater } from '../../http/errors/errors.js';
import type { Viewer } from '../../http/viewer.js';
import { behaviorsFor, entriesOf, triggersOf } from '../../journal/scoped-queries.js';
import { batches } from '../batches.js';
import {
  CSV_COLUMNS,
  guardFormula,
  JSON_FIELDS,
  JSON_FORMAT,
  JSON_VERSION,
} from '../own-formats.js';
import type { ExportQuery } from '../import/import.dto.js';

/** Each holds a database connection for as long as its client takes. */
const SIMULTANEOUS_EXPORTS = 4;
const WAIT_FOR_TURN_MS = 5000;
const LONGEST_EXPORT_MS = 30 * 60_000;

@Injectable()
export class ExportService {
  private running = 0;
  private readonly userTurns = new KeyedQueue();

  constructor(private readonly database: Database) {}

  /** From one snapshot, so that the file is whole whatever is written meanwhile. */
  async write(viewer: Viewer, query: ExportQuery, open: () => Writable): Promise<void> {
    const chunksOf = query.format === 'csv' ? csvChunks : jsonChunks;
    const send = (manager: EntityManager): Promise<void> =>
      pipeline(chunksOf(manager, viewer, query), open(), {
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

  private async inTurn(work: () => Promise<void>): Promise<void> {
    const deadline = Date.now() + WAIT_FOR_TURN_MS;
    while (this.running >= SIMULTANEOUS_EXPORTS) {
      if (Date.now() > deadline)
        throw new RetryLater(503, 'Other exports are running. Try again shortly.', 30_000);
      await sleep(50);
    }
    this.running++;
    await work().finally(() => this.running--);
  }
}

async function* jsonChunks(
  manager: EntityManager,
  viewer: Viewer,
  range: ExportQuery,
): AsyncGenerator<string> {
  const settings = JSON.stringify(viewer, [...JSON_FIELDS.settings]);
  yield `{"format":"${JSON_FORMAT}","version":${JSON_VERSION},\n"settings":${settings}`;
  const inJournal = `(b.creatorId = :viewerId OR g.goal IS NOT NULL
    OR EXISTS (SELECT 1 FROM entries e WHERE e.behaviorId = b.id AND e.userId = :viewerId))`;
  const lists = {
    triggers: batches(() => triggersOf(manager, viewer, [...JSON_FIELDS.triggers]), BY_NAME),
    behaviors: batches(
      () => behaviorsFor(manager, viewer, [...JSON_FIELDS.behaviors]).andWhere(inJournal),
      BY_NAME,
    ),
    entries: batches(
      () => entriesOf(manager, viewer, [...JSON_FIELDS.entries], range),
      OLDEST_FIRST,
    ),
  };
  for (const name of ['triggers', 'behaviors', 'entries'] as const) {
    yield `,\n"${name}":[`;
    let separator = '\n';
    for await (const rows of lists[name]) {
      yield separator + rows.map((row) => JSON.stringify(row, [...JSON_FIELDS[name]])).join(',\n');
      separator = ',\n';
    }
    yield '\n]';
  }
  yield '}\n';
}

async function* csvChunks(
  manager: EntityManager,
  viewer: Viewer,
  range: ExportQuery,
): AsyncGenerator<string> {
  // Without the byte-order mark Excel would not read it as UTF-8.
  yield `\uFEFF${CSV_COLUMNS.join(',')}\r\n`;
  const named = (): Query<ObjectLiteral> =>
    entriesOf(manager, viewer, [...JSON_FIELDS.entries], range)
      .addSelect(
        '(SELECT t.name FROM triggers t WHERE t.userId = :viewerId AND t.id = e.triggerId)',
        'trigger',
      )
      .addSelect('(SELECT b.name FROM behaviors b WHERE b.id = e.behaviorId)', 'behavior');
  for await (const rows of batches(named, OLDEST_FIRST)) {
    // A spreadsheet cannot tell empty text from none, so both are an empty cell.
    const cells = rows.map((row) =>
      CSV_COLUMNS.map((column): unknown => (row[column] === '' ? null : row[column])),
    );
    yield stringify(cells, {
      record_delimiter: 'windows',
      // Also where a comma would not ask for it: some spreadsheets split at semicolons.
      quoted_string: true,
      cast: { string: guardFormula, boolean: String },
    });
  }
}
