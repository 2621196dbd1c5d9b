export type IsSame<Values> = (field: keyof Values, a: unknown, b: unknown) => boolean;

export interface Merge<Values> {
  /** My changes that the other version does not have yet, and does not contradict. */
  toWrite: Partial<Values>;
  /** The other version's value for each field that both changed, in different ways. */
  conflicting: Partial<Values>;
}

export function fieldsOf<Values>(values: Partial<Values>): (keyof Values)[] {
  return Object.keys(values) as (keyof Values)[];
}

export function isEmpty(values: object): boolean {
  return Object.keys(values).length === 0;
}

const isIdentical = (_field: unknown, a: unknown, b: unknown): boolean => a === b;

/** The fields of `values` that differ from `base`. */
export function changesFrom<Values>(
  base: Partial<Values>,
  values: Partial<Values>,
  isSame: IsSame<Values> = isIdentical,
): Partial<Values> {
  const changes: Partial<Values> = {};
  for (const field of fieldsOf(values)) {
    if (!(field in base) || !isSame(field, base[field], values[field])) {
      changes[field] = values[field];
    }
  }
  return changes;
}

/**
 * A three-way merge, field by field. `known` holds the versions that my changes may overwrite: the
 * one they started from, and any that I wrote myself.
 */
export function merge<Values>(
  known: Partial<Values>[],
  changes: Partial<Values>,
  theirs: Values,
  isSame: IsSame<Values> = isIdentical,
): Merge<Values> {
  const result: Merge<Values> = { toWrite: {}, conflicting: {} };
  for (const field of fieldsOf(changesFrom(theirs, changes, isSame))) {
    const isKnown = known.some((one) => field in one && isSame(field, one[field], theirs[field]));
    if (isKnown) result.toWrite[field] = changes[field];
    else result.conflicting[field] = theirs[field];
  }
  return result;
}
