import { createParamDecorator } from '@nestjs/common';
import { InvalidInput } from '../../http/errors/errors.js';
import { problemWith } from '../../http/validation/field-rule.js';
import { requestOf } from '../../http/viewer.js';

export const IDEMPOTENCY_HEADER = 'Idempotency-Key';

export const IdempotencyHeader = createParamDecorator((_: unknown, context): string | undefined => {
  const key = requestOf(context).get(IDEMPOTENCY_HEADER);
  const problem = problemWith({ type: 'string', minLength: 1, maxLength: 255 }, key);
  if (problem) throw InvalidInput.at(IDEMPOTENCY_HEADER, problem);
  return key;
});
