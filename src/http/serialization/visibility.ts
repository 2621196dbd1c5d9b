import type { Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Transform } from 'class-transformer';
import type { ViewerId } from '../viewer.js';
import { exposedFieldsOf } from './exposed-fields.js';
import { fastCopy, rowChecks } from './fast-copier.js';
import { contextOf, type From, type SerializerContext } from './serialize.js';

type IsVisible<Row = never> = (row: Row, viewer: ViewerId) => boolean;

const Visibility = Reflector.createDecorator<IsVisible>();
const reflector = new Reflector();

export function isOwnedBy(row: { userId: string }, viewer: ViewerId | undefined): boolean {
  return viewer !== undefined && row.userId === viewer.id;
}

/**
 * For a DTO of private data: the second lock, behind the queries. A list leaves out a row that its
 * viewer may not see. Anywhere else such a row fails the request.
 */
export function VisibleIf<Row>(isVisible: IsVisible<Row>): ClassDecorator {
  return (dto): void => {
    Visibility(isVisible)(dto);
    const check = ({ value, obj, options }: From<Row>): unknown => {
      const { viewer } = contextOf(options);
      if (viewer && isVisible(obj, viewer)) return value;
      throw new Error(`${dto.name} was given a row that its viewer may not see`);
    };
    rowChecks.add(check);
    // class-transformer has no hook for a whole object. On every field, it also survives PickType.
    for (const field of exposedFieldsOf(dto as unknown as Type).keys()) {
      Transform(check)(dto.prototype as object, field);
    }
  };
}

/** Makes a DTO from each row that the viewer may see. */
export function serializeVisible<Dto>(
  dto: Type<Dto>,
  rows: object[],
  context: SerializerContext,
): Dto[] {
  const isVisible = reflector.get(Visibility, dto) as IsVisible<object> | undefined;
  const { viewer } = context;
  const visible = isVisible ? rows.filter((row) => viewer && isVisible(row, viewer)) : rows;
  return visible.map((row) => fastCopy(dto, row, context));
}
