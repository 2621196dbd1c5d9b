import type { PoolConnection } from 'mysql2';
import { type ObjectLiteral, QueryFailedError } from 'typeorm';

/**
 * Hands over each row as it arrives. TypeORM would keep them all until the last, as the driver made
 * them, and every pause of the collector would be the longer for it.
 */
export function readRows(
  connection: PoolConnection,
  sql: string,
  values: unknown[],
  visit: (row: ObjectLiteral) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void => {
      connection.off('error', fail);
      reject(new QueryFailedError(sql, values, error));
    };
    // A query without a callback is not told that its connection is lost. It just never ends.
    connection.on('error', fail);
    connection
      .query(sql, values)
      .on('result', (row) => {
        try {
          visit(row);
        } catch (error) {
          // Thrown into the driver, it would end the process.
          fail(error as Error);
        }
      })
      .on('error', fail)
      .on('end', () => {
        connection.off('error', fail);
        resolve();
      });
  });
}
