import { createHash } from 'node:crypto';
import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { addColumn } from './table-kit.js';

/** Enough that some are of a behavior which still has its name. */
const ENTRIES_TO_TELL_BY = 200;

interface ImportedInto {
  userId: string;
  id: string;
  name: string;
}

interface ImportedEntry {
  importKey: string;
  wallClock: number;
  nameKey: string;
}

/** Marks the triggers that imports made up, and the entries that Loop gave only a date. */
export class MarkWhatIsUnknown1797700000001 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'triggers', { name: 'placeholder', type: 'boolean', default: 0 });
    await addColumn(runner, 'entries', { name: 'timeKnown', type: 'boolean', default: 1 });
    // A trigger with no imported entry is a real cue, whatever its name.
    const triggers = (await runner.query(`
      SELECT t.userId, t.id, t.name FROM triggers t WHERE (t.userId, t.id) IN (
        SELECT userId, triggerId FROM entries WHERE importKey IS NOT NULL)`)) as ImportedInto[];
    for (const trigger of triggers) {
      const app = await this.appBehind(runner, trigger);
      if (!app) continue;
      const key = [trigger.userId, trigger.id];
      await runner.query('UPDATE triggers SET placeholder = 1 WHERE userId = ? AND id = ?', key);
      // Of any other entry at noon, nothing tells whether noon was meant.
      if (app !== 'loop') continue;
      await runner.query(
        `UPDATE entries SET timeKnown = 0 WHERE userId = ? AND triggerId = ?
          AND importKey IS NOT NULL AND SUBSTR(occurredAt, 12, 12) = '12:00:00.000'`,
        key,
      );
    }
  }

  /** By its name or, if it was renamed, by the keys of entries that are where their import put them. */
  private async appBehind(
    runner: QueryRunner,
    { userId, id, name }: ImportedInto,
  ): Promise<string | undefined> {
    if (name === 'Daylio' || name === 'Loop') return name.toLowerCase();
    const entries = (await runner.query(
      `SELECT e.importKey, e.instant + e.utcOffset * 60000 AS wallClock, b.nameKey
        FROM entries e JOIN behaviors b ON b.id = e.behaviorId
        WHERE e.userId = ? AND e.triggerId = ? AND e.importKey IS NOT NULL AND e.updatedAt = e.createdAt
        LIMIT ${ENTRIES_TO_TELL_BY}`,
      [userId, id],
    )) as ImportedEntry[];
    return ['daylio', 'loop'].find((app) =>
      entries.some((entry) => entry.importKey === keyFrom(app, entry)),
    );
  }
}

/** As release 0.1.0 made it. */
function keyFrom(app: string, { wallClock, nameKey }: ImportedEntry): string {
  return createHash('sha256')
    .update(JSON.stringify([app, wallClock, nameKey]))
    .digest('base64url');
}
