import { type ConnectionOptions, createConnection, type RowDataPacket } from 'mysql2/promise';
import type { MysqlLocation } from '../../common/config/database-url.js';

const ANSWER_TIMEOUT_MS = 3000;

export type Ask = <Row>(sql: string) => Promise<Row[]>;

export function connectionOptions(location: MysqlLocation): ConnectionOptions {
  const { host, port, user, password, database } = location;
  const { ssl, allowPublicKeyRetrieval, serverPublicKey } = location;
  return {
    ...{ host, port, user, password, database },
    ...{ ssl, allowPublicKeyRetrieval, serverPublicKey },
    charset: 'utf8mb4',
    connectTimeout: ANSWER_TIMEOUT_MS,
    enableKeepAlive: true,
    keepAliveInitialDelay: 10_000,
    // Capturing a stack for each query costs more than a small query does.
    trace: false,
  };
}

/** Runs short queries on a connection of their own, whatever state the pool is in. */
export async function onNewConnection<T>(
  location: MysqlLocation,
  work: (ask: Ask) => Promise<T>,
  options: ConnectionOptions = {},
): Promise<T> {
  const connection = await createConnection({ ...connectionOptions(location), ...options });
  const ask: Ask = async <Row>(sql: string): Promise<Row[]> => {
    const [rows] = await connection.query<RowDataPacket[]>({ sql, timeout: ANSWER_TIMEOUT_MS });
    return rows as Row[];
  };
  try {
    const result = await work(ask);
    await connection.end();
    return result;
  } catch (error) {
    // A clean close would wait behind a query that got no answer.
    connection.destroy();
    throw error;
  }
}

export async function serverVersion(location: MysqlLocation): Promise<string> {
  const [row] = await onNewConnection(location, (ask) =>
    ask<{ version: string }>('SELECT VERSION() AS version'),
  );
  return String(row?.version);
}
