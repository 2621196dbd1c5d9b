/** A row in one of these makes its user rely on the behavior, which freezes a shared one. */
export const RELYING_TABLES = ['entries', 'goals', 'plans', 'skips', 'reminders', 'units'];

function isUsedBy(user: string): string {
  const uses = RELYING_TABLES.map(
    (table) => `EXISTS (SELECT 1 FROM ${table} r WHERE r.behaviorId = b.id AND r.userId ${user})`,
  );
  return `(${uses.join(' OR ')})`;
}

/** For a query on `behaviors b`, as are the others. */
export const VIEWER_USES_IT = isUsedBy('= :viewerId');

export const IS_IN_JOURNAL = `(b.creatorId = :viewerId OR ${VIEWER_USES_IT})`;

/** This looks across users. It gives away only that somebody else uses a shared behavior. */
export const OTHERS_USE_IT = isUsedBy('<> :viewerId');
