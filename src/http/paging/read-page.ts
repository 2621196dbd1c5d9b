import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { ObjectLiteral } from 'typeorm';
import { type Query, rowsOf } from '../../database/queries/select.js';
import { InvalidInput } from '../errors/errors.js';
import type { Page, PageQuery } from './page.dto.js';

const ROWS_AT_A_TIME = 500;

/** The column that a list is sorted by. Ties go by id, the same way. */
export interface Order {
  by: 'nameKey' | 'instant';
  way: 'ASC' | 'DESC';
}

export const BY_NAME: Order = { by: 'nameKey', way: 'ASC' };
export const OLDEST_FIRST: Order = { by: 'instant', way: 'ASC' };
export const NEWEST_FIRST: Order = { by: 'instant', way: 'DESC' };

/** Reads on from the last row of the page before, so rows added meanwhile shift nothing. */
export async function readPage<T extends ObjectLiteral>(
  query: Query<T>,
  order: Order,
  { limit, cursor }: PageQuery,
): Promise<Page<T>> {
  const [key, id] = [`${query.alias}.${order.by}`, `${query.alias}.id`];
  if (cursor !== undefined) {
    const past = order.way === 'ASC' ? '>' : '<';
    // The first half alone is what lets both databases seek in the index.
    query.andWhere(
      `${key} ${past}= :lastKey AND (${key} ${past} :lastKey OR ${id} ${past} :lastId)`,
      decodeCursor(cursor, order),
    );
  }
  query.addSelect(key, order.by).orderBy(key, order.way).addOrderBy(id, order.way);
  const rows = await rowsOf(query.limit(limit + 1));
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit),
    nextCursor: last ? encodeCursor(order, String(last.id), String(last[order.by])) : null,
  };
}

function encodeCursor(order: Order, id: string, key: string): string {
  return Buffer.from(`${order.way}/${id}/${key}`).toString('base64url');
}

function decodeCursor(cursor: string, order: Order): { lastKey: string | number; lastId: string } {
  const text = Buffer.from(cursor, 'base64url').toString();
  const [, lastId = '', key = ''] = /^\w+\/([0-9a-f-]{36})\/([^\0]+)$/.exec(text) ?? [];
  const keyFits = order.by === 'instant' ? /^\d{1,15}$/.test(key) : key !== '';
  if (!keyFits || encodeCursor(order, lastId, key) !== cursor) {
    throw InvalidInput.at('cursor', 'is not one from links.next of this list');
  }
  return { lastId, lastKey: order.by === 'instant' ? Number(key) : key };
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
