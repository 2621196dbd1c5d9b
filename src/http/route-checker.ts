import { Injectable, type OnModuleInit, type Type } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { OperatorError } from '../common/config/operator-error.js';
import { REDIRECT_METADATA } from '../common/internals/nest.js';
import { dtosWithin, exposedFieldsOf, type Schema, schemaOf } from './fields/exposed-fields.js';
import { ListValidationPipe } from './validation/list-validation.pipe.js';
import { DeclaredResponse } from './routes/returns.decorator.js';
import { Route } from './routes/route.js';

const SCALAR = /^(string|number|integer|boolean|date)$/i;
const NOT_A_DTO: unknown[] = [Object, Array, Function, String, Number, Boolean, undefined];

/** Stops the start if a route could take in, or give out, what no DTO has listed. */
@Injectable()
export class RouteChecker implements OnModuleInit {
  constructor(private readonly discovery: DiscoveryService) {}

  onModuleInit(): void {
    const problems = Route.all(this.discovery).flatMap((route) =>
      [...inputProblems(route), ...outputProblems(route)].map(
        (problem) => `${route.controller.name}.${route.handler.name} ${problem}`,
      ),
    );
    if (problems.length > 0) throw new OperatorError(problems.join('\n'));
  }
}

function* inputProblems(route: Route): Generator<string> {
  for (const { type, field, pipes } of route.parameters('BODY')) {
    const isList = pipes.some((pipe) => pipe instanceof ListValidationPipe);
    if (field || (NOT_A_DTO.includes(type) && !isList)) {
      yield 'has a @Body() that is not a DTO class, or a list under ListValidationPipe';
    }
  }
  for (const { type, field } of route.parameters('QUERY')) {
    if (!field && NOT_A_DTO.includes(type)) yield 'has a @Query() that is not a DTO class';
  }
}

function* outputProblems(route: Route): Generator<string> {
  const response = route.get(DeclaredResponse);
  if (!response && !route.get(REDIRECT_METADATA)) {
    yield 'declares no response: add @Returns, @ReturnsNothing or @ReturnsFile';
  }
  if (route.takesOverResponse && !response?.isFile)
    yield 'has @Res() without @ReturnsFile or passthrough';
  if (!response?.dto) return;
  if (exposedFieldsOf(response.dto).size === 0) yield 'returns a DTO that has no @Expose';
  for (const dto of dtosWithin(response.dto)) {
    for (const [name, { nested }] of exposedFieldsOf(dto)) {
      // Without a @Type, class-transformer copies an inner object whole.
      if (!nested && !isScalar(dto, name)) {
        yield `returns ${dto.name}.${name}, which needs @Type or a scalar type in @ApiProperty`;
      }
    }
  }
}

function isScalar(dto: Type, field: string): boolean {
  const documented = schemaOf(dto, field);
  const declared: unknown = Reflect.getMetadata('design:type', dto.prototype as object, field);
  return holdsOnlyScalars({ ...documented, type: documented?.type ?? declared });
}

/** A scalar itself, or a list or dictionary of them. */
function holdsOnlyScalars({ type, items, additionalProperties }: Schema): boolean {
  if (items) return holdsOnlyScalars(items);
  if (additionalProperties?.oneOf) return additionalProperties.oneOf.every(holdsOnlyScalars);
  return SCALAR.test(typeof type === 'function' ? type.name : String(type));
}
