import {
  getSchemaPath,
  type OperationObject,
  type ParameterObject,
  type ResponseObject,
} from '@nestjs/swagger';
import { ErrorDto } from '../errors/error.dto.js';
import { MIB } from '../memory/byte-budget.js';
import { recordETagOf } from '../preconditions/record-etag.decorator.js';
import { Access, IgnoreQuery, SkipRateLimit } from '../routes/access.decorator.js';
import { DeclaredResponse } from '../routes/returns.decorator.js';
import type { Route } from '../routes/route.js';
import { recordDtoOf } from '../serialization/envelope.js';
import { exposedFieldsOf } from '../fields/exposed-fields.js';
import { bodyLimitOf } from '../body/json-body.interceptor.js';
import { MAX_JSON_DEPTH } from '../body/parse-json.js';

const RETRY_AFTER = { 'Retry-After': { description: 'Seconds.', schema: { type: 'integer' } } };

/** Adds to an operation what follows from its access, its body and its response. */
export function documentCommonAnswers(operation: OperationObject, route: Route): void {
  const access = route.get(Access) ?? 'token';
  operation.security = access === 'public' ? [] : [{ bearer: [] }];

  const common: Record<string, string> = {};
  if (!route.get(IgnoreQuery))
    common[422] = 'A field or query parameter is bad, unknown or read-only.';
  if (!route.get(SkipRateLimit)) {
    common[429] = 'Too many requests.';
    common[503] =
      'The database is unreachable, busy, read-only or full, or too many large requests are under way.';
  }
  if (access !== 'public') {
    common[401] = 'No valid token.';
    common[403] =
      access === 'login' ? 'An API token cannot do this.' : 'A read token cannot write.';
  }
  const bodyLimit = bodyLimitOf(route);
  if (bodyLimit !== undefined) {
    common[400] = `The body is missing, is not JSON, or is nested more than ${MAX_JSON_DEPTH} deep.`;
    common[413] = `The body is over ${bodyLimit / MIB} MiB.`;
    common[415] = 'The content type is not application/json.';
  }
  if (route.writesToJournal) {
    common[413] = `${common[413] ?? ''} What it adds does not fit the storage quota.`.trim();
  }
  const responses = operation.responses as Record<string, { description: string } | undefined>;
  for (const status of Object.keys({ ...responses, ...common }).filter(
    (code) => Number(code) >= 400,
  )) {
    operation.responses[status] = {
      description: [responses[status]?.description, common[status]].filter(Boolean).join(' '),
      headers: status === '429' || status === '503' ? RETRY_AFTER : undefined,
      content: { 'application/json': { schema: { $ref: getSchemaPath(ErrorDto) } } },
    };
  }

  // Not among the responses, where it would make each result of a generated client `void | Dto`.
  if (route.answersDryRunWith204) Object.assign(operation, { 'x-dry-run-status': 204 });
}

export function documentSelection(operation: OperationObject, route: Route): void {
  const dto = route.get(DeclaredResponse)?.dto;
  if (!dto || route.get(IgnoreQuery)) return;
  const fields = [...exposedFieldsOf(recordDtoOf(dto)).keys()];
  const parameter = (name: string, example: unknown, description: string): ParameterObject => ({
    name,
    in: 'query',
    required: false,
    description,
    schema: { type: 'string', example },
  });
  operation.parameters?.push(
    parameter(
      'only',
      fields.join(),
      'Comma-separated dot paths to keep. Other fields are absent, required or not.',
    ),
    parameter(
      'exclude',
      fields.includes('updatedAt') ? 'updatedAt' : fields.at(-1),
      'Comma-separated dot paths to leave out. It wins over `only`.',
    ),
  );
}

export function documentRecordETag({ responses }: OperationObject, route: Route): void {
  const dto = route.get(DeclaredResponse)?.dto;
  if (!dto || !recordETagOf(dto)) return;
  const ETag = {
    description: "Of the record's own fields, for `If-Match`.",
    schema: { type: 'string' },
  };
  for (const response of [responses[200], responses[201]] as (ResponseObject | undefined)[]) {
    if (response) response.headers = { ...response.headers, ETag };
  }
}
