import { createParamDecorator } from '@nestjs/common';
import { clientAddress } from './throttling/client-address.js';
import { requestOf } from '../http/viewer.js';

export interface Client {
  address: string;
  userAgent: string | undefined;
}

export const CurrentClient = createParamDecorator((_: unknown, context): Client => {
  const request = requestOf(context);
  return { address: clientAddress(request), userAgent: request.get('User-Agent') };
});
