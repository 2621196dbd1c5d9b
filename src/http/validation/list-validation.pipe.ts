import type { PipeTransform, Type } from '@nestjs/common';
import { FieldErrors, InvalidBody, InvalidInput } from '../errors/errors.js';
import { RequestValidationPipe } from './request-validation.pipe.js';
import type { Message } from '../../common/text/messages.js';

/** For a body that is an array of DTOs. Nest's `ParseArrayPipe` would lose the fields' paths. */
export class ListValidationPipe<T extends object> implements PipeTransform {
  private readonly validation = new RequestValidationPipe();

  constructor(
    private readonly dto: Type<T>,
    private readonly maxLength: number,
    private readonly notAList: (params: { max: number }) => Message,
  ) {}

  async transform(body: unknown): Promise<T[]> {
    if (!Array.isArray(body) || body.length > this.maxLength) {
      throw InvalidInput.at('body', this.notAList({ max: this.maxLength }));
    }
    const errors = new FieldErrors();
    const inputs: T[] = [];
    for (const [index, item] of body.entries()) {
      inputs.push(await this.validation.checkBody(this.dto, item, errors, String(index)));
    }
    if (errors.size > 0) throw new InvalidBody(errors, inputs);
    return inputs;
  }
}
