import type { ObjectLiteral } from 'typeorm';
import { letOthersRun } from '../../common/collections/pace.js';
import type { Query } from '../../database/queries/query.js';
import { rowsOf } from '../../database/queries/select.js';
import { decodeCursor, encodeCursor, type Order } from './cursor.js';
import type { Page, PageQuery } from './page.dto.js';

const ROWS_AT_A_TIME = 500;

/** Reads on from the last row of the page before, so rows added meanwhile shift nothing. */
export async function readPage<T extends ObjectLiteral>(
  query: Query<T>,
  order: Order,
  { limit, cursor }: PageQuery,
): Promise<Page<T>> {
  const [key, id] = [`${query.alias}.${order.by}`, `${query.alias}.id`];
  if (cursor !== undefined) {
    const past = order.way === 'ASC' ? '>' : '<';
    // The first comparison is redundant, but lets both databases seek in the index.
    query.where(
      `${key} ${past}= :lastKey AND (${key} ${past} :lastKey OR ${id} ${past} :lastId)`,
      decodeCursor(cursor, order),
    );
  }
  query.addSelect(key, order.by).orderBy(key, order.way).orderBy(id, order.way);
  const rows = await rowsOf(query.limit(limit + 1));
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit),
    nextCursor: last ? encodeCursor(order, String(last.id), String(last[order.by])) : null,
  };
}

/** All the rows of a query, a page at a time. */
export async function* readAllPages<T extends ObjectLiteral>(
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
