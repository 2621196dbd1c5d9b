import { Readable } from 'node:stream';
import { Injectable, StreamableFile } from '@nestjs/common';
import type { Response } from 'express';
import { budgetOwnerOf } from '../viewer.js';
import { ByteBudget, MIB, type Release } from './byte-budget.js';
import { endIfStalled, PIECE_BYTES } from './stall.js';

/** What is set aside for a nested view or an insight, whose size is not known until it is built. */
export const JOURNAL_BYTES = 32 * MIB;
/** Up to this, the socket's own buffer takes an answer whole. */
const SMALL_ANSWER_BYTES = 64 * 1024;
const JSON_TYPE = 'application/json; charset=utf-8';

/** Bounds the memory of answers that are being built, or that their clients have yet to read. */
@Injectable()
export class AnswerBudget {
  private readonly budget = new ByteBudget({ total: 256 * MIB, perOwner: 96 * MIB });

  reserve(owner: string, bytes: number = JOURNAL_BYTES): Promise<Release> {
    return this.budget.take(owner, Math.min(bytes, JOURNAL_BYTES));
  }

  /** Counts a large answer until it has been read, and sends it in pieces to notice a stall. */
  send(response: Response, json: Buffer): StreamableFile {
    if (json.length <= SMALL_ANSWER_BYTES || response.destroyed) {
      return new StreamableFile(json, { type: JSON_TYPE });
    }
    const owner = budgetOwnerOf(response.req);
    const release = this.budget.hold(owner, json.length);
    const pieces = piecesOf(json);
    const total = pieces.length;
    const forget = (): void => {
      // Nest keeps a connection's first response, and so this list, until the connection closes.
      pieces.length = 0;
      stopWatching();
      release();
    };
    const stopWatching = endIfStalled({
      bytesMoved: () => (total - pieces.length) * PIECE_BYTES,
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
        this.push(pieces.shift() ?? null);
      },
    });
    return new StreamableFile(stream, { type: JSON_TYPE, length: json.length });
  }
}

function piecesOf(bytes: Buffer): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) =>
    bytes.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
  );
}
