export function pick<Source, Field extends keyof Source>(
  source: Source,
  fields: readonly Field[],
): Pick<Source, Field> {
  return Object.fromEntries(fields.map((field) => [field, source[field]])) as Pick<Source, Field>;
}

/** One field of each row. */
export function pluck<Row, Field extends keyof Row>(rows: Row[], field: Field): Row[Field][] {
  return rows.map((row) => row[field]);
}
