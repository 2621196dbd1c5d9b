import { applyDecorators, HttpCode, SetMetadata, type Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiOperation, type ApiOperationOptions, ApiQuery, ApiResponse } from '@nestjs/swagger';
import { documentErrors, type ErrorNotes } from '../errors/error.dto.js';
import { Envelope } from '../serialization/envelope.js';
import { exposedFieldsOf } from '../serialization/exposed-fields.js';
import { bodyLimitOf } from '../validation/json-body.interceptor.js';
import { QueryDto, WriteQuery } from '../validation/query.dto.js';

/** `token` is any valid token with the scope for the method. `login` excludes API tokens. */
type Access = 'public' | 'token' | 'login';

export interface OperationOptions {
  description?: string;
  access?: Access;
  /** By default 200, or 204 if there is nothing to return. */
  status?: number;
  returns?: Type;
  /** Media types of a response that is a file and not a DTO. */
  produces?: string[];
  /** For a body that is not JSON. */
  requestBody?: ApiOperationOptions['requestBody'];
  /** Beyond those that follow from the route's token, body and query. */
  errors?: ErrorNotes;
}

export interface OperationInfo extends OperationOptions {
  status: number;
  /** The DTO that `only` and `exclude` apply to, and the field that holds it if it is wrapped. */
  record: Type | null;
  envelope: string | undefined;
  queryDto: Type<QueryDto> | undefined;
  takesDryRun: boolean;
}

const OPERATION = Symbol('operation');
const PROBE = Symbol('probe');

export function operationOf(handler: object): OperationInfo | undefined {
  return Reflect.getMetadata(OPERATION, handler) as OperationInfo | undefined;
}

/** Public, free of the rate limit, and deaf to query parameters: for monitors and browsers. */
export function Probe(): MethodDecorator {
  return SetMetadata(PROBE, true);
}

export function isProbe(handler: object): boolean {
  return Reflect.hasMetadata(PROBE, handler);
}

/** Says once what a route does: for the guard, for the interceptors and for OpenAPI. */
export function Operation(summary: string, options: OperationOptions = {}): MethodDecorator {
  return (controller, method, descriptor): void => {
    const handler = descriptor.value as object;
    const parameters = Reflect.getMetadata('design:paramtypes', controller, method) as Type[];
    const parameterOf = (base: Type): Type | undefined =>
      parameters.find((type) => type === base || type.prototype instanceof base);
    const { returns, produces, description, access, requestBody } = options;
    const fields = returns && exposedFieldsOf(returns);
    const envelope = returns && (new Reflector().get(Envelope, returns) as string | undefined);
    const operation: OperationInfo = {
      ...options,
      status: options.status ?? (returns || produces ? 200 : 204),
      record: (envelope ? fields?.get(envelope)?.nested : returns) ?? null,
      envelope,
      queryDto: parameterOf(QueryDto),
      takesDryRun: parameterOf(WriteQuery) !== undefined,
    };
    Reflect.defineMetadata(OPERATION, operation, handler);
    applyDecorators(
      HttpCode(operation.status),
      ApiOperation({
        summary,
        description,
        requestBody,
        security: access === 'public' ? [] : [{ bearer: [] }],
      }),
      ...documentSuccess(operation),
      ...documentErrors(access ?? 'token', bodyLimitOf(handler), options.errors),
    )(controller, method, descriptor);
  };
}

function documentSuccess(operation: OperationInfo): MethodDecorator[] {
  const { status, returns, produces, takesDryRun } = operation;
  const files = produces?.map((type) => [type, { schema: {} }] as const);
  const hasLocation = status === 201 && returns && exposedFieldsOf(returns).has('links');
  const decorators = [
    ApiResponse({
      status,
      description: status === 201 ? 'Created.' : 'Done.',
      ...(files ? { content: Object.fromEntries(files) } : { type: returns }),
      headers: hasLocation ? { Location: { schema: { type: 'string' } } } : undefined,
    }),
  ];
  if (takesDryRun && status !== 204) {
    decorators.push(ApiResponse({ status: 204, description: 'The dry run found nothing wrong.' }));
  }
  if (returns) {
    const paths = (name: string, description: string): MethodDecorator & ClassDecorator =>
      ApiQuery({ name, description, type: String, required: false });
    decorators.push(
      paths('only', 'Comma-separated dot paths to keep. Other fields are absent, required or not.'),
      paths('exclude', 'Comma-separated dot paths to leave out. It wins over `only`.'),
    );
  }
  return decorators;
}
