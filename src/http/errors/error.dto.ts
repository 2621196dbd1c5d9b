import { ApiProperty, ApiResponse } from '@nestjs/swagger';
import { MAX_JSON_DEPTH } from '../validation/json-body.interceptor.js';
import { MIB } from '../memory/byte-budget.js';

export type ErrorNotes = Partial<Record<number, string>>;

export class ErrorDto {
  @ApiProperty({ type: 'integer', example: 422 })
  statusCode!: number;

  @ApiProperty({ example: 'Unprocessable Entity' })
  error!: string;

  @ApiProperty({ example: 'name is required' })
  message!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'array', items: { type: 'string' } },
    selfRequired: false,
    description: 'Messages by field path. In a batch the path starts with the index.',
    example: { name: ['is required'] },
  })
  errors?: Record<string, string[]>;
}

const ANY_ROUTE: ErrorNotes = {
  422: 'A field or query parameter is bad, unknown or read-only.',
  429: 'Too many requests.',
  503: 'The database is unreachable, busy, read-only or full, or too many large requests are under way.',
};

const RETRY_AFTER = { 'Retry-After': { description: 'Seconds.', schema: { type: 'integer' } } };

export function documentErrors(
  access: string,
  bodyLimit: number | undefined,
  own: ErrorNotes = {},
): MethodDecorator[] {
  const notes: ErrorNotes = {
    ...ANY_ROUTE,
    ...(access !== 'public' && {
      401: 'No valid token.',
      403: access === 'login' ? 'An API token cannot do this.' : 'A read token cannot write.',
    }),
    ...(bodyLimit !== undefined && {
      400: `The body is missing, is not JSON, or is nested more than ${MAX_JSON_DEPTH} deep.`,
      413: `The body is over ${bodyLimit / MIB} MiB.`,
      415: 'The content type is not application/json.',
    }),
  };
  return Object.keys({ ...notes, ...own })
    .map(Number)
    .map((status) =>
      ApiResponse({
        status,
        description: [own[status], notes[status]].filter(Boolean).join(' '),
        type: ErrorDto,
        headers: status === 429 || status === 503 ? RETRY_AFTER : undefined,
      }),
    );
}
