import {
  applyDecorators,
  type CanActivate,
  type ExecutionContext,
  ForbiddenException,
  Injectable,
  UseGuards,
} from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import { ApiErrors } from '../../http/routes/returns.decorator.js';
import { requestOf } from '../../http/viewer.js';
import { AUTH_MESSAGES } from '../auth.messages.js';

const HEADER = 'X-Requested-With';

/**
 * SameSite still lets another port or subdomain send the cookie. To add a header, such a page needs
 * a preflight that allows credentials, and no answer of ours does.
 */
@Injectable()
class OwnPageGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    if (requestOf(context).get(HEADER)) return true;
    throw new ForbiddenException(AUTH_MESSAGES.ownPageHeaderMissing({ header: HEADER }));
  }
}

/** For a route that acts on the cookie alone. */
export function OwnPageOnly(): MethodDecorator {
  return applyDecorators(
    UseGuards(OwnPageGuard),
    ApiHeader({
      name: HEADER,
      required: true,
      description: 'Any value. A page of another origin cannot send it with the cookie.',
      schema: { type: 'string', default: 'fetch' },
    }),
    ApiErrors({ 403: `There is no ${HEADER} header.` }),
  );
}
