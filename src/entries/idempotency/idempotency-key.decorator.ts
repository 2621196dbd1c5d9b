import { createParamDecorator } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import { InvalidInput } from '../../http/errors/errors.js';
import { onItsRoute } from '../../http/routes/on-its-route.js';
import { problemWith } from '../../http/fields/field-rule.js';
import { requestOf } from '../../http/viewer.js';

export const IDEMPOTENCY_HEADER = 'Idempotency-Key';
export const KEY_DAYS = 7;

const documentKey = onItsRoute(
  ApiHeader({
    name: IDEMPOTENCY_HEADER,
    required: false,
    description: `For ${KEY_DAYS} days, a repeat with this key stores nothing and gets the first result.`,
  }),
);

export const IdempotencyHeader = createParamDecorator(
  (_: unknown, context): string | undefined => {
    const key = requestOf(context).get(IDEMPOTENCY_HEADER);
    const problem = problemWith({ type: 'string', minLength: 1, maxLength: 255 }, key);
    if (problem) throw InvalidInput.at(IDEMPOTENCY_HEADER, problem);
    return key;
  },
  [documentKey],
);
