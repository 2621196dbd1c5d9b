import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { addColumn } from './table-kit.js';

/** Marks the triggers that imports made up, and the entries that Loop gave only a date. */
export class MarkWhatIsUnknown1797700000001 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'triggers', { name: 'placeholder', type: 'boolean', default: 0 });
    await addColumn(runner, 'entries', { name: 'timeKnown', type: 'boolean', default: 1 });
    // A trigger of such a name with no imported entry is a real cue.
    await runner.query(`
      UPDATE triggers SET placeholder = 1 WHERE nameKey IN ('daylio', 'loop') AND EXISTS (
        SELECT 1 FROM entries e
        WHERE e.userId = triggers.userId AND e.triggerId = triggers.id AND e.importKey IS NOT NULL)`);
    // Of any other entry at noon, nothing tells whether noon was meant.
    const loops = (await runner.query(
      "SELECT userId, id FROM triggers WHERE nameKey = 'loop'",
    )) as {
      userId: string;
      id: string;
    }[];
    for (const { userId, id } of loops) {
      await runner.query(
        `UPDATE entries SET timeKnown = 0 WHERE userId = ? AND triggerId = ?
          AND importKey IS NOT NULL AND SUBSTR(occurredAt, 12, 12) = '12:00:00.000'`,
        [userId, id],
      );
    }
  }
}
