import { InvalidInput } from '../errors/errors.js';
import { HTTP_MESSAGES } from '../http.messages.js';

/** The column that a list is sorted by. Ties go by id, the same way. */
export interface Order {
  by: 'nameKey' | 'instant' | 'day';
  way: 'ASC' | 'DESC';
}

export const BY_NAME: Order = { by: 'nameKey', way: 'ASC' };
export const BY_DAY: Order = { by: 'day', way: 'ASC' };
export const OLDEST_FIRST: Order = { by: 'instant', way: 'ASC' };
export const NEWEST_FIRST: Order = { by: 'instant', way: 'DESC' };

export function encodeCursor(order: Order, id: string, key: string): string {
  return Buffer.from(`${order.way}/${id}/${key}`).toString('base64url');
}

export function decodeCursor(
  cursor: string,
  order: Order,
): { lastKey: string | number; lastId: string } {
  const text = Buffer.from(cursor, 'base64url').toString();
  const [, lastId = '', key = ''] = /^\w+\/([0-9a-f-]{36})\/([^\0]+)$/.exec(text) ?? [];
  const keyFits = order.by === 'instant' ? /^\d{1,15}$/.test(key) : key !== '';
  if (!keyFits || encodeCursor(order, lastId, key) !== cursor) {
    throw InvalidInput.at('cursor', HTTP_MESSAGES.notPageCursor());
  }
  return { lastId, lastKey: order.by === 'instant' ? Number(key) : key };
}

/** For the OpenAPI document, whose examples must be accepted as they stand. */
export function exampleCursor(order: Order): string {
  const id = '00000000-0000-0000-0000-000000000000';
  return encodeCursor(order, id, order === NEWEST_FIRST ? '99999999999999' : '0');
}
