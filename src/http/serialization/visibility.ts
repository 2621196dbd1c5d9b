import type { Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Transform } from 'class-transformer';
import type { ViewerId } from '../viewer.js';
import { contextOf, type Filtering, type From } from './context.js';
import { exposedFieldsOf } from '../fields/exposed-fields.js';
import { rowChecks } from './fast-copier.js';

type IsVisible<Row = never> = (row: Row, viewer: ViewerId) => boolean;

const Visibility = Reflector.createDecorator<IsVisible>();
const reflector = new Reflector();

export function isOwnedBy(row: { userId: string }, viewer: ViewerId | undefined): boolean {
  return viewer !== undefined && row.userId === viewer.id;
}

/**
 * For a DTO of private data: the second lock, behind the queries. A row that its viewer may
 * not see fails the request, unless `@OnlyVisible` has left it out.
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

/** For a list of these DTOs: leaves out the rows that the viewer may not see. */
export function OnlyVisible(dto: Type): PropertyDecorator {
  const isVisible = reflector.get(Visibility, dto) as IsVisible<object> | undefined;
  return Transform(({ value: rows, options }: Filtering<object>) => {
    const { viewer } = contextOf(options);
    return isVisible ? rows.filter((row) => viewer && isVisible(row, viewer)) : rows;
  });
}
