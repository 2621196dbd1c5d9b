import type { ExecutionContext, Type } from '@nestjs/common';
import {
  type DiscoveryService,
  MetadataScanner,
  type ReflectableDecorator,
  Reflector,
} from '@nestjs/core';
import type { Request } from 'express';
import type { Observable } from 'rxjs';
import {
  type DecoratedParameter,
  PATH_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
  RouteParamtypes,
} from '../../common/internals/nest.js';
import { ReturnsOnDryRun } from './returns.decorator.js';

type Handler = ReturnType<ExecutionContext['getHandler']>;
type ParameterKind = 'BODY' | 'QUERY' | 'RESPONSE';

/** A handler's parameter that has `@Body`, `@Query` or `@Res`. */
export interface Parameter {
  type: Type | undefined;
  /** Set if it takes a single field, as in `@Query('page')`. */
  field: string | undefined;
  pipes: unknown[];
}

const reflector = new Reflector();

/** What the decorators of one controller method say. */
export class Route {
  private static readonly known = new WeakMap<Type, Map<Handler, Route>>();
  // Each request asks for several of these, and none changes after the start.
  private readonly values = new Map<unknown, unknown>();

  private constructor(
    readonly controller: Type,
    readonly handler: Handler,
  ) {}

  static of(context: ExecutionContext): Route {
    const [controller, handler] = [context.getClass(), context.getHandler()];
    const routes = Route.known.get(controller) ?? new Map<Handler, Route>();
    const route = routes.get(handler) ?? new Route(controller, handler);
    Route.known.set(controller, routes.set(handler, route));
    return route;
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
  get<Value>(decorator: ReflectableDecorator<never, Value> | string): Value | undefined {
    return this.remember(decorator, () =>
      reflector.getAllAndOverride(decorator as string, [this.handler, this.controller]),
    );
  }

  get writesToJournal(): boolean {
    const hasDryRun = ({ type = Object }: Parameter): boolean =>
      Reflect.hasMetadata('design:type', type.prototype as object, 'dryRun');
    return this.remember('dryRun', () => this.parameters('QUERY').some(hasDryRun));
  }

  get answersDryRunWith204(): boolean {
    return this.writesToJournal && !this.get(ReturnsOnDryRun);
  }

  isDryRun({ query }: Request): boolean {
    return this.answersDryRunWith204 && /^true$/i.test(query.dryRun as string);
  }

  /** True if the handler answers through `@Res()` itself. */
  get takesOverResponse(): boolean {
    return this.parameters('RESPONSE').length > 0 && !this.read(RESPONSE_PASSTHROUGH_METADATA);
  }

  parameters(kind: ParameterKind): Parameter[] {
    return this.remember(kind, () => this.readParameters(kind));
  }

  private remember<Value>(key: unknown, find: () => Value): Value {
    if (!this.values.has(key)) this.values.set(key, find());
    return this.values.get(key) as Value;
  }

  private readParameters(kind: ParameterKind): Parameter[] {
    const types = this.read('design:paramtypes', this.controller.prototype as object) as Type[];
    const decorated = (this.read(ROUTE_ARGS_METADATA) ?? {}) as Record<string, DecoratedParameter>;
    return Object.entries(decorated)
      .filter(([key]) => key.startsWith(`${RouteParamtypes[kind]}:`))
      .map(([, { index, data, pipes }]) => ({ type: types[index], field: data, pipes }));
  }

  // Reflector reads nothing that is kept under a method's name, as parameters are.
  private read(key: string, target: object = this.controller): unknown {
    return Reflect.getMetadata(key, target, this.handler.name);
  }
}

/** What an interceptor returns if it has to wait on only some routes. A promise would slow the others. */
export type Intercepted = Observable<unknown> | Promise<Observable<unknown>>;
