import { Readable } from 'node:stream';
import { Injectable, StreamableFile } from '@nestjs/common';
import type { Response } from 'express';
import { JSON_TYPE, JsonBytes } from '../http-adapter.js';
import { budgetOwnerOf } from '../viewer.js';
import { ByteBudget, MIB, type Release } from './byte-budget.js';
import { piecesOf } from './pieces.js';
import { endIfStalled, PIECE_BYTES } from './stall.js';

/** What is set aside for a nested view or an insight, whose size is not known until it is built. */
export const JOURNAL_BYTES = 32 * MIB;
/** Up to this, the socket's own buffer takes an answer whole. */
const SMALL_ANSWER_BYTES = 64 * 1024;

/** Bounds the memory of answers that are being built, or that their clients have yet to read. */
@Injectable()
export class AnswerBudget {
  private readonly budget = new ByteBudget({ total: 256 * MIB, perOwner: 96 * MIB });

  reserve(owner: string, bytes: number = JOURNAL_BYTES): Promise<Release> {
    return this.budget.take(owner, Math.min(bytes, JOURNAL_BYTES));
  }

  /** Counts a large answer until it has been read, and sends it in pieces to notice a stall. */
  send(response: Response, chunks: Buffer[]): JsonBytes | StreamableFile {
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (length <= SMALL_ANSWER_BYTES) return new JsonBytes(Buffer.concat(chunks));
    if (response.destroyed) return new JsonBytes(Buffer.alloc(0));
    const owner = budgetOwnerOf(response.req);
    const release = this.budget.hold(owner, length);
    const pieces = piecesOf(chunks, PIECE_BYTES);
    let sent = 0;
    const forget = (): void => {
      // Nest keeps a connection's first response, and so this list, until the connection closes.
      chunks.length = 0;
      pieces.return(undefined);
      stopWatching();
      release();
    };
    const stopWatching = endIfStalled({
      bytesMoved: () => sent,
      isInTheWay: () => this.budget.isInTheWay(owner),
      end: () => {
        response.req.socket.destroy();
        // A pipelined answer that is still queued gets no `close` event.
        forget();
      },
    });
    response.once('close', forget);
    const stream = new Readable({
      read(): void {
        // A quick client would otherwise have the process to itself.
        setImmediate(() => {
          const { value: piece } = pieces.next();
          sent += piece?.length ?? 0;
          this.push(piece ?? null);
        });
      },
    });
    return new StreamableFile(stream, { type: JSON_TYPE, length });
  }
}
