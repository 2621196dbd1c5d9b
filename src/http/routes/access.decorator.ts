import { Reflector } from '@nestjs/core';

/**
 * Who may call a route, or every route of a controller. Without it, `token`.
 * - `public`: anyone.
 * - `token`: an access token, or an API token whose scope covers the method.
 * - `login`: an access token alone.
 */
export const Access = Reflector.createDecorator<'public' | 'token' | 'login'>();

export const SkipRateLimit = Reflector.createDecorator<true>();

/** Otherwise a query parameter that a route does not declare is refused. */
export const IgnoreQuery = Reflector.createDecorator<true>();
