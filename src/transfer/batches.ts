import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { ObjectLiteral } from 'typeorm';
import type { Query } from '../database/queries/select.js';
import type { Page } from '../http/paging/page.dto.js';
import { type Order, readPage } from '../http/paging/read-page.js';

const ROWS_AT_A_TIME = 500;

/** All the rows of a query, a page at a time. */
export async function* batches<T extends ObjectLiteral>(
  query: () => Query<T>,
  order: Order,
): AsyncGenerator<T[]> {
  let cursor: string | undefined;
  do {
    const page: Page<T> = await readPage(query(), order, { limit: ROWS_AT_A_TIME, cursor });
    if (page.items.length > 0) yield page.items;
    cursor = page.nextCursor ?? undefined;
    await letOthersRun();
  } while (cursor);
}
