import type { MysqlLocation } from '../../common/config/database-url.js';
import { DatabaseUnreachable } from '../failures.js';
import { onNewConnection } from './server.js';

const CHECK_EVERY_MS = 1000;
const CHECKS_UNTIL_LOST = 3;
/** Longer if another server answered the probe: a balancer may have sent only the probe there. */
const CHECKS_UNTIL_LOST_ELSEWHERE = 10;

export const SERVER_NAME = "CONCAT(@@hostname, ':', @@port)";

/** A statement that has been sent and not yet answered. */
export interface Waiting {
  thread: number;
  server: string | undefined;
  /** Changes with each statement, and with each byte that arrives. */
  progress: string;
}

interface Watched {
  readonly waiting: Waiting | undefined;
}

interface ServerState {
  server: string;
  threads: { Id: number; Command: string }[];
}

/**
 * A server that freezes or drops off the network closes no socket, and a query timeout cannot tell
 * that from a long import. So while work is slow, this asks on a new connection whether a server
 * still answers, and whether it is busy with that work: after a failover it is not.
 */
export class MysqlWatchdog {
  private probe: Promise<ServerState | undefined> | undefined;

  constructor(private readonly location: MysqlLocation) {}

  /** Settles as the work does, unless its connection goes silent first. */
  watch<T>(work: Promise<T>, watched: Watched): Promise<T> {
    return new Promise((resolve, reject) => {
      let settled = false;
      const silence = { progress: '', checks: 0 };
      const timer = setTimeout(() => {
        this.check(watched, silence).then(
          () => settled || timer.refresh(),
          (error: unknown) => {
            reject(new DatabaseUnreachable(error));
          },
        );
      }, CHECK_EVERY_MS);
      void work.then(resolve, reject).finally(() => {
        settled = true;
        clearTimeout(timer);
      });
    });
  }

  /** Throws once the work is to be given up. */
  private async check(
    watched: Watched,
    silence: { progress: string; checks: number },
  ): Promise<void> {
    const state = await this.askServer();
    const { waiting } = watched;
    if (!state || !waiting) return;
    const isSameServer = (waiting.server ?? state.server) === state.server;
    const thread = isSameServer ? state.threads.find(({ Id }) => Id === waiting.thread) : undefined;
    if (waiting.progress !== silence.progress) silence.checks = 0;
    silence.progress = waiting.progress;
    silence.checks = thread && thread.Command !== 'Sleep' ? 0 : silence.checks + 1;
    if (silence.checks < (isSameServer ? CHECKS_UNTIL_LOST : CHECKS_UNTIL_LOST_ELSEWHERE)) return;
    // Its transaction would otherwise keep its locks until the server noticed.
    if (thread && waiting.server) {
      onNewConnection(this.location, (ask) => ask(`KILL ${thread.Id}`)).catch(() => undefined);
    }
    throw Object.assign(new Error('The connection has gone silent'), { code: 'CONNECTION_SILENT' });
  }

  // All slow work shares one probe a second.
  private askServer(): Promise<ServerState | undefined> {
    this.probe ??= this.readState().then(
      (state) => {
        setTimeout(() => (this.probe = undefined), CHECK_EVERY_MS).unref();
        return state;
      },
      (error: unknown) => {
        this.probe = undefined;
        throw error;
      },
    );
    return this.probe;
  }

  private async readState(): Promise<ServerState | undefined> {
    try {
      return await onNewConnection(this.location, async (ask) => {
        const [name] = await ask<{ server: string }>(`SELECT ${SERVER_NAME} AS server`);
        // An account needs no privilege to see its own threads.
        return { server: String(name?.server), threads: await ask('SHOW PROCESSLIST') };
      });
    } catch (error) {
      // A refusal such as "too many connections" is an answer too.
      if ((error as { sqlMessage?: string }).sqlMessage) return undefined;
      throw error;
    }
  }
}
