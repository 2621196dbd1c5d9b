import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { InvalidBody } from '../http/errors/errors.js';
import { requestOf, viewerOf } from '../http/viewer.js';
import { EntriesService } from './entries.service.js';

/** When the pipe refuses an entry, lets the same 422 also list the ids that cannot be used. */
@Injectable()
export class ListAllErrorsInterceptor implements NestInterceptor {
  constructor(private readonly entries: EntriesService) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = requestOf(context);
    return next.handle().pipe(
      catchError((error: unknown) => {
        const viewer = viewerOf(request);
        if (!(error instanceof InvalidBody) || !viewer) throw error;
        const id = (request.params.id as string | undefined)?.toLowerCase();
        return this.entries.throwAllErrors(viewer, id, error.goodFields, error.fieldErrors);
      }),
    );
  }
}
