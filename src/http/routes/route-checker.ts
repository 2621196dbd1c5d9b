import { Injectable, type OnModuleInit, type Type } from '@nestjs/common';
import { REDIRECT_METADATA } from '@nestjs/common/constants.js';
import { DiscoveryService } from '@nestjs/core';
import { DECORATORS } from '@nestjs/swagger';
import { OperatorError } from '../../config/operator-error.js';
import { dtosWithin, exposedFieldsOf } from '../serialization/exposed-fields.js';
import { DeclaredResponse } from './returns.decorator.js';
import { Route } from './route.js';

const SCALARS: unknown[] = [
  String,
  Number,
  Boolean,
  Date,
  'string',
  'number',
  'integer',
  'boolean',
];

/** Stops the start if a route could take in, or give out, what no DTO has listed. */
@Injectable()
export class RouteChecker implements OnModuleInit {
  constructor(private readonly discovery: DiscoveryService) {}

  onModuleInit(): void {
    const problems = Route.all(this.discovery).flatMap((route) =>
      [...problemsWith(route)].map(
        (problem) => `${route.controller.name}.${route.handler.name} ${problem}`,
      ),
    );
    if (problems.length > 0) throw new OperatorError(problems.join('\n'));
  }
}

function* problemsWith(route: Route): Generator<string> {
  for (const { type, field, hasOwnPipe } of [
    ...route.parameters('BODY'),
    ...route.parameters('QUERY'),
  ]) {
    const isDto = ![Object, Array, Function, undefined, ...SCALARS].includes(type);
    if (!isDto && !field && !hasOwnPipe) yield 'has a @Body() or @Query() that is not a DTO class';
  }
  const response = route.get(DeclaredResponse);
  if (!response && !route.get(REDIRECT_METADATA)) {
    yield 'declares no response: add @Returns, @ReturnsNothing or @ReturnsFile';
  }
  // Without a @Type, class-transformer copies an inner object whole.
  for (const dto of response?.dto ? dtosWithin(response.dto) : []) {
    for (const [name, { nested }] of exposedFieldsOf(dto)) {
      if (nested || SCALARS.includes(documentedType(dto, name))) continue;
      yield `returns ${dto.name}.${name}, which needs @Type or a scalar type in @ApiProperty`;
    }
  }
}

function documentedType({ prototype }: Type, field: string): unknown {
  const documented = Reflect.getMetadata(
    DECORATORS.API_MODEL_PROPERTIES,
    prototype as object,
    field,
  ) as { type?: unknown; items?: { type?: unknown } } | undefined;
  return (
    documented?.items?.type ??
    documented?.type ??
    Reflect.getMetadata('design:type', prototype as object, field)
  );
}
