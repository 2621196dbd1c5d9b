import type { Type } from '@nestjs/common';
import type { SerializerContext } from './context.js';
import { exposedFieldsOf, hasListsOrGetters } from '../fields/exposed-fields.js';
import { FastCopier, isRow, toPlain } from './fast-copier.js';

/** Turns a row into the fields that its DTO marks with `@Expose`, as they are for this viewer. */
export async function serialize(
  dto: Type,
  row: object,
  context: SerializerContext,
): Promise<Record<string, unknown>> {
  const plain = hasListsOrGetters(dto)
    ? await new FastCopier(context).copy(dto, row)
    : toPlain(dto, row, context);
  assertOnlyExposed(dto, plain);
  return plain;
}

/**
 * class-transformer copies an object whole if its field has no `@Type`. Of each list this looks at
 * the first item, which costs nothing and shows the mistake.
 */
function assertOnlyExposed(dto: Type, plain: object): void {
  for (const [name, value] of Object.entries(plain) as [string, unknown][]) {
    const sample: unknown = Array.isArray(value) ? value[0] : value;
    if (!isRow(sample)) continue;
    const field = exposedFieldsOf(dto).get(name);
    if (field?.isDictionary && !Object.values(sample).flat().some(isRow)) continue;
    if (!field?.nested) throw new Error(`${dto.name} would leak ${name}`);
    assertOnlyExposed(field.nested, sample);
  }
}
