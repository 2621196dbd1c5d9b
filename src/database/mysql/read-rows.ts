import type { FieldPacket, PoolConnection } from 'mysql2';
import { type ObjectLiteral, QueryFailedError } from 'typeorm';
import { objectMaker } from '../../common/collections/object-maker.js';
import { Pace } from '../../common/collections/pace.js';

/** So few rows are read without a pause, however long the database took to find them. */
const FEW_ROWS = 100;

/**
 * Hands over each row as it arrives, in turns with other requests. TypeORM would keep them all until
 * the last, and Node would read up to 2 MB of them before it looked at another socket.
 */
export function readRows(
  connection: PoolConnection,
  sql: string,
  values: unknown[],
  visit: (row: ObjectLiteral) => void,
): Promise<void> {
  const pace = new Pace();
  let count = 0;
  let toRow: (values: unknown[]) => ObjectLiteral;
  const take = (list: unknown[]): void => {
    visit(toRow(list));
    count++;
    if (count <= FEW_ROWS || !pace.isDue) return;
    connection.pause();
    void pace.rest().then(() => {
      connection.resume();
    });
  };

  return new Promise((resolve, reject) => {
    const fail = (error: Error): void => {
      connection.off('error', fail);
      reject(new QueryFailedError(sql, values, error));
    };
    // A query without a callback is not told that its connection is lost. It just never ends.
    connection.on('error', fail);
    connection
      // The driver's own objects come in two parts, which doubles the pauses of the collector.
      .query({ sql, values, rowsAsArray: true })
      .on('fields', (fields: FieldPacket[]) => {
        toRow = objectMaker(fields.map(({ name }) => name));
      })
      .on('result', (list) => {
        try {
          take(list as unknown as unknown[]);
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
