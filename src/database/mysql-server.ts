import { type ConnectionOptions, createConnection, type RowDataPacket } from 'mysql2/promise';
import type { MysqlLocation } from '../config/database-url.js';

const ANSWER_TIMEOUT_MS = 3000;

export function connectionOptions(location: MysqlLocation): ConnectionOptions {
  const { host, port, user, password, database, ssl } = location;
  return {
    ...{ host, port, user, password, database, ssl },
    charset: 'utf8mb4',
    connectTimeout: ANSWER_TIMEOUT_MS,
    enableKeepAlive: true,
    keepAliveInitialDelay: 10_000,
    // Capturing a stack for each query costs more than a small query does.
    trace: false,
  };
}

/** Asks on a connection of its own, so the answer does not depend on the state of the pool. */
export async function serverVersion(location: MysqlLocation): Promise<string> {
  const connection = await createConnection(connectionOptions(location));
  try {
    const [rows] = await connection.query<RowDataPacket[]>({
      sql: 'SELECT VERSION() AS version',
      timeout: ANSWER_TIMEOUT_MS,
    });
    return String(rows[0]?.version);
  } finally {
    await connection.end().catch(() => {
      connection.destroy();
    });
  }
}
