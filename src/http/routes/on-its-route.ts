import { applyDecorators } from '@nestjs/common';

/** For `createParamDecorator`: gives these decorators to each route that takes the parameter. */
export function onItsRoute(...decorators: MethodDecorator[]): ParameterDecorator {
  return (controller, method = ''): void => {
    const descriptor = Object.getOwnPropertyDescriptor(controller, method) as PropertyDescriptor;
    applyDecorators(...decorators)(controller, method, descriptor);
  };
}
