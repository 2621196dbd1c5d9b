import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { finalize } from 'rxjs';
import { DEFAULT_PAGE_SIZE } from '../paging/page.dto.js';
import { type Intercepted, Route } from '../routes/route.js';
import { budgetOwnerOf, requestOf } from '../viewer.js';
import { AnswerBudget, JOURNAL_BYTES } from './answer-budget.js';
import { MIB } from './byte-budget.js';

/** A search may hold a connection, with its cache, for as long as a whole journal takes to read. */
const SEARCH_BYTES = 8 * MIB;

type Estimate = (request: Request) => number;

/** For a route whose answer can be megabytes: it waits for room before it is built. */
export const LargeAnswer = Reflector.createDecorator<Estimate | undefined, Estimate>({
  transform: (estimate) => estimate ?? ((): number => JOURNAL_BYTES),
});

export function pageOf(largestRowBytes: number): Estimate {
  // The query has not been checked yet.
  return ({ query }) => {
    const rows = Math.max(Math.trunc(Number(query.limit)) || DEFAULT_PAGE_SIZE, 1);
    return rows * largestRowBytes + (query.q ? SEARCH_BYTES : 0);
  };
}

@Injectable()
export class LargeAnswerInterceptor implements NestInterceptor {
  constructor(private readonly answers: AnswerBudget) {}

  intercept(context: ExecutionContext, next: CallHandler): Intercepted {
    const estimate = Route.of(context).get(LargeAnswer);
    if (!estimate) return next.handle();
    const request = requestOf(context);
    return this.answers
      .reserve(budgetOwnerOf(request), estimate(request))
      .then((release) => next.handle().pipe(finalize(release)));
  }
}
