import { applyDecorators, HttpCode, type Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiResponse } from '@nestjs/swagger';
import { exposedFieldsOf } from '../fields/exposed-fields.js';

/** Every route has one of the decorators below, or the server does not start. */
export const DeclaredResponse = Reflector.createDecorator<{ dto?: Type; isFile?: true }>();

/** The handler's result goes through this DTO, which picks what the client gets. */
export function Returns(status: 200 | 201, dto: Type, description: string): MethodDecorator {
  const hasLocation = status === 201 && exposedFieldsOf(dto).has('links');
  const headers = hasLocation ? { Location: { schema: { type: 'string' } } } : undefined;
  const documented = ApiResponse({ status, description, type: dto, headers });
  return applyDecorators(DeclaredResponse({ dto }), HttpCode(status), documented);
}

/** For a route whose dry run gets the usual response, and not 204. */
export const ReturnsOnDryRun = Reflector.createDecorator<true>();

export function ReturnsNothing(description: string): MethodDecorator {
  const documented = ApiResponse({ status: 204, description });
  return applyDecorators(DeclaredResponse({}), HttpCode(204), documented);
}

/** The handler returns text or a stream, or writes to `@Res()`. `schemas` is by media type. */
export function ReturnsFile(description: string, schemas: Record<string, object>): MethodDecorator {
  const content = Object.entries(schemas).map(([type, schema]) => [type, { schema }] as const);
  const documented = ApiResponse({
    status: 200,
    description,
    content: Object.fromEntries(content),
  });
  return applyDecorators(DeclaredResponse({ isFile: true }), HttpCode(200), documented);
}

/** Documents errors by status, beyond those that follow from a route's access, body and query. */
export function ApiErrors(...errors: Record<number, string>[]): MethodDecorator & ClassDecorator {
  const described = errors.flatMap((descriptions) => Object.entries(descriptions));
  return applyDecorators(
    ...described.map(([status, description]) =>
      ApiResponse({ status: Number(status), description }),
    ),
  );
}
