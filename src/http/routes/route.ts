import type { ExecutionContext, Type } from '@nestjs/common';
import { PATH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import {
  type DiscoveryService,
  MetadataScanner,
  type ReflectableDecorator,
  Reflector,
} from '@nestjs/core';

type Handler = ReturnType<ExecutionContext['getHandler']>;

/** A handler's parameter that has `@Body` or `@Query`. */
export interface Parameter {
  type: Type | undefined;
  /** Set if it takes a single field, as in `@Query('page')`. */
  field: string | undefined;
  hasOwnPipe: boolean;
}

const reflector = new Reflector();

/** What the decorators of one controller method say. */
export class Route {
  constructor(
    readonly controller: Type,
    readonly handler: Handler,
  ) {}

  static of(context: ExecutionContext): Route {
    return new Route(context.getClass(), context.getHandler());
  }

  static all(discovery: DiscoveryService): Route[] {
    return discovery.getControllers().flatMap(({ metatype }) => {
      const prototype = metatype?.prototype as Record<string, Handler>;
      return new MetadataScanner()
        .getAllMethodNames(prototype)
        .map((name) => new Route(metatype as Type, prototype[name] as Handler))
        .filter(({ handler }) => reflector.get(PATH_METADATA, handler) !== undefined);
    });
  }

  /** The decorator's value on the method, or else on its controller. */
  get<Value>(decorator: ReflectableDecorator<Value> | string): Value | undefined {
    return reflector.getAllAndOverride(decorator as string, [this.handler, this.controller]);
  }

  parameters(kind: 'BODY' | 'QUERY'): Parameter[] {
    // Reflector reads nothing that is kept under a method's name, as parameters are.
    const { controller, handler } = this;
    const types = Reflect.getMetadata(
      'design:paramtypes',
      controller.prototype as object,
      handler.name,
    ) as Type[];
    const decorated = Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, handler.name) as
      Record<string, { index: number; data?: string; pipes: unknown[] }> | undefined;
    return Object.entries(decorated ?? {})
      .filter(([key]) => key.startsWith(`${RouteParamtypes[kind]}:`))
      .map(([, { index, data, pipes }]) => ({
        type: types[index],
        field: data,
        hasOwnPipe: pipes.length > 0,
      }));
  }
}
