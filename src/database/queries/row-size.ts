import type { EntityManager, EntityTarget, ObjectLiteral } from 'typeorm';

// A row counts as its text, and a fixed amount for its numbers and its place in indexes.
const ROW_OVERHEAD = 100;

/** One would tell of another user's write. The other would keep a full account from hiding a behavior. */
const NOT_COUNTED = ['relianceStamp', 'scope'];

const TEXT_TYPES: unknown[] = ['varchar', 'text', 'mediumtext'];

type Entity = EntityTarget<ObjectLiteral>;

function textColumnsOf(manager: EntityManager, entity: Entity): string[] {
  const { columns } = manager.dataSource.getMetadata(entity);
  return columns
    .filter(
      ({ type, propertyName }) => TEXT_TYPES.includes(type) && !NOT_COUNTED.includes(propertyName),
    )
    .map(({ propertyName }) => propertyName);
}

/** SQL for the size of a stored row. */
export function sizeInSql(manager: EntityManager, entity: Entity): string {
  const lengths = textColumnsOf(manager, entity).map(
    (column) => `COALESCE(OCTET_LENGTH(${manager.dataSource.driver.escape(column)}), 0)`,
  );
  return [ROW_OVERHEAD, ...lengths].join(' + ');
}

/** The same, for rows in memory. */
export function sizerOf(manager: EntityManager, entity: Entity): (row: ObjectLiteral) => number {
  const columns = textColumnsOf(manager, entity);
  return (row) =>
    columns.reduce(
      (bytes, column) => bytes + Buffer.byteLength((row[column] as string | null) ?? ''),
      ROW_OVERHEAD,
    );
}
