import { createParamDecorator, PreconditionFailedException } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import { onItsRoute } from '../routes/on-its-route.js';
import { ApiErrors } from '../routes/returns.decorator.js';
import type { WriteQuery } from '../validation/query.dto.js';
import { requestOf } from '../viewer.js';
import { HTTP_MESSAGES } from '../http.messages.js';

/** The options of a write that an `If-Match` header can make conditional. */
export type Conditional<Options = WriteQuery> = Options & { ifMatch?: string };

const documentIfMatch = onItsRoute(
  ApiHeader({
    name: 'If-Match',
    required: false,
    description: "The record's `ETag`, to write only if nothing has changed it since.",
  }),
  ApiErrors({ 412: 'The record has changed since that `ETag`.' }),
);

export const IfMatch = createParamDecorator(
  (_: unknown, context): string | undefined => requestOf(context).get('If-Match'),
  [documentIfMatch],
);

/** Call it inside the write, so that no other can come between the check and the change. */
export function assertUnchanged({ ifMatch }: Conditional, version: string): void {
  // Not an exact comparison: a proxy that compresses makes a tag weak, or adds "-gzip" to it.
  if (ifMatch === undefined || ifMatch === '*' || ifMatch.includes(version)) return;
  throw new PreconditionFailedException(HTTP_MESSAGES.changedMeanwhile());
}
