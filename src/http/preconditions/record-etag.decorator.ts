import { Reflector } from '@nestjs/core';

/** For a response DTO: sends the version of its record, for the client's next `If-Match`. */
export const RecordETag = Reflector.createDecorator<(row: never) => string>();
