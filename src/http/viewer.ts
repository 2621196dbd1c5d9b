import { createParamDecorator, type ExecutionContext, UnauthorizedException } from '@nestjs/common';
import type { Request } from 'express';
import type { EntityManager } from 'typeorm';
import type { TokenScope } from '../database/entities/api-token.entity.js';
import type { User } from '../database/entities/user.entity.js';
import { HTTP_MESSAGES } from './http.messages.js';

/** The user on whose behalf a request runs, and what their token allows. */
export interface Viewer extends Omit<User, 'passwordHash' | 'usernameKey'> {
  scope: TokenScope | 'account';
  /** Null with an API token. */
  sessionId: string | null;
}

/** For the two look-ups that run on every request, and so are plain SQL on `users u`. */
export const VIEWER_COLUMNS =
  'u.id, u.username, u.timeZone, u.dayStartHour, u.weekStart, u.language, u.revision, u.createdAt, u.updatedAt';

export type ViewerId = Pick<Viewer, 'id'>;

/** The first argument of every query on private data: whose it is, and where the query runs. */
export interface ViewerContext<Who extends ViewerId = Viewer> {
  viewer: Who;
  manager: EntityManager;
}

/** For a query that needs only the viewer's id, and so also serves logins and the operator. */
export type OwnerContext = ViewerContext<ViewerId>;

export function requestOf(context: ExecutionContext): Request {
  return context.switchToHttp().getRequest<Request>();
}

export function viewerOf(request: Request): Viewer | undefined {
  return request.user as Viewer | undefined;
}

/** Whose share of memory a request uses. All who are not signed in have one between them. */
export function budgetOwnerOf(request: Request): string {
  return viewerOf(request)?.id ?? 'anonymous';
}

export function notSignedIn(): UnauthorizedException {
  return new UnauthorizedException(HTTP_MESSAGES.notSignedIn());
}

export const CurrentViewer = createParamDecorator((_: unknown, context): Viewer => {
  const viewer = viewerOf(requestOf(context));
  if (!viewer) throw notSignedIn();
  return viewer;
});
