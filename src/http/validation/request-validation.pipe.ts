import { type ArgumentMetadata, Injectable, type Type, ValidationPipe } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { isObject, type ValidationError } from 'class-validator';
import { validationRulesOf } from '../../common/internals/class-validator.js';
import { FieldErrors, InvalidBody } from '../errors/errors.js';
import { SELECTION_PARAMETERS } from '../fields/selection.js';
import { Defaults, SCALAR_RULE } from '../fields/field.decorator.js';
import type { Message } from '../../common/text/messages.js';
import { FIELD_MESSAGES } from '../fields/field.messages.js';

const READ_ONLY = [
  'id',
  'createdAt',
  'updatedAt',
  'userId',
  'mine',
  'goal',
  'links',
  'truncated',
  'archived',
  'placeholder',
  'plan',
  'timeKnown',
  'nextAt',
];

/** Carries class-validator's findings out of `ValidationPipe.transform`. */
class Rejected extends Error {
  constructor(readonly errors: ValidationError[]) {
    super();
  }
}

/** Nest's `ValidationPipe`, made to list every bad field of a request in our error format. */
@Injectable()
export class RequestValidationPipe extends ValidationPipe {
  private readonly reflector = new Reflector();

  constructor() {
    super({
      transform: true,
      whitelist: true,
      forbidNonWhitelisted: true,
      validationError: { target: true },
      exceptionFactory: (errors) => new Rejected(errors),
    });
  }

  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    if (!this.toValidate(metadata)) return super.transform(value, metadata);
    const dto = metadata.metatype as Type<object>;
    if (metadata.type === 'body') return this.validBody(dto, value);
    const errors = new FieldErrors();
    const query = await this.checkQuery(dto, value as object, errors);
    errors.throwIfAny();
    return query;
  }

  async validBody<T extends object>(dto: Type<T>, body: unknown): Promise<T> {
    const errors = new FieldErrors();
    const input = await this.checkBody(dto, body, errors);
    if (errors.size > 0) throw new InvalidBody(errors, input);
    return input;
  }

  /** Adds to `errors`, and returns the fields that passed. `path` is its place in a larger body. */
  async checkBody<T extends object>(
    dto: Type<T>,
    body: unknown,
    errors: FieldErrors,
    path?: string,
  ): Promise<T> {
    if (isObject(body)) return this.check(dto, body, 'Field', errors, path ? `${path}.` : '');
    errors.add(path ?? 'body', FIELD_MESSAGES.notJsonObject());
    return new dto();
  }

  checkQuery<T extends object>(dto: Type<T>, query: object, errors: FieldErrors): Promise<T> {
    const parameters = Object.entries(query).filter(([name, value]) => {
      if (SELECTION_PARAMETERS.includes(name)) return false;
      const takesList = Reflect.getMetadata('design:type', dto.prototype as object, name) === Array;
      if (Array.isArray(value) && !takesList) errors.add(name, FIELD_MESSAGES.givenTwice());
      return !Array.isArray(value) || takesList;
    });
    return this.check(dto, Object.fromEntries(parameters), 'Parameter', errors, '');
  }

  private async check<T extends object>(
    dto: Type<T>,
    sent: object,
    kind: 'Field' | 'Parameter',
    errors: FieldErrors,
    prefix: string,
  ): Promise<T> {
    const refuseUnknown = (name: string, parent: string): void => {
      const isReadOnly = kind === 'Field' && READ_ONLY.includes(name);
      errors.add(
        parent + name.slice(0, 100),
        isReadOnly ? FIELD_MESSAGES.readOnly() : FIELD_MESSAGES[`unknown${kind}`](),
      );
    };
    const report = (
      { property, constraints = {}, children = [] }: ValidationError,
      parent: string,
    ): void => {
      for (const [constraint, message] of Object.entries(constraints)) {
        if (constraint === 'whitelistValidation') refuseUnknown(property, parent);
        else errors.add(parent + property, problemOf(property, constraint, message));
      }
      for (const child of children) report(child, `${parent}${property}.`);
    };

    // Names such as `constructor` and `__proto__` are dropped before the whitelist sees them.
    for (const name of Object.keys(sent)) {
      if (name in Object.prototype || name === 'prototype') refuseUnknown(name, prefix);
    }
    try {
      const fields = { ...this.reflector.get(Defaults, dto), ...withoutStrayObjects(dto, sent) };
      return (await super.transform(fields, { type: 'body', metatype: dto })) as T;
    } catch (thrown) {
      if (!(thrown instanceof Rejected)) throw thrown;
      const input = thrown.errors[0]?.target as T;
      for (const error of thrown.errors) {
        report(error, prefix);
        Reflect.deleteProperty(input, error.property);
      }
      return input;
    }
  }
}

/** Our own rules give a `Message` as JSON. One of class-validator's has its name for a code. */
function problemOf(property: string, constraint: string, text: string): Message {
  if (text.startsWith('{')) return JSON.parse(text) as Message;
  // Its text starts with the field's name, and ours get the whole path.
  return { code: constraint, params: {}, message: text.replace(new RegExp(`^${property} `), '') };
}

/** Empties the objects that will be refused anyway, which class-transformer would copy first. */
function withoutStrayObjects(dto: Type, sent: object): object {
  const isNested = (value: unknown): boolean => typeof value === 'object' && value !== null;
  if (!Object.values(sent).some(isNested)) return sent;
  const rules = validationRulesOf(dto);
  const mayNest = new Set(rules.map(({ propertyName }) => propertyName));
  for (const { name, propertyName } of rules)
    if (name === SCALAR_RULE) mayNest.delete(propertyName);
  const fields = Object.entries(sent) as [string, unknown][];
  return Object.fromEntries(
    fields.map(([name, value]) => [name, isNested(value) && !mayNest.has(name) ? [] : value]),
  );
}
