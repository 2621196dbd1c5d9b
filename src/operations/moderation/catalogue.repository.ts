import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { pluck } from '../../common/collections/pick.js';
import { Behavior, SHARED_SCOPE } from '../../database/entities/behavior.entity.js';
import type { Query } from '../../database/queries/query.js';
import { RELYING_TABLES } from '../../database/queries/reliance.js';
import { run } from '../../database/queries/run.js';
import { select } from '../../database/queries/select.js';
import { BY_NAME } from '../../http/paging/cursor.js';
import { readAllPages } from '../../http/paging/read-page.js';

export type CatalogueRow = Pick<Behavior, 'id' | 'name' | 'description'> & {
  /** A username. Null once that account is gone. */
  creator: string | null;
  /** How many rely on it. */
  users: number;
};

const CREATOR = '(SELECT u.username FROM users u WHERE u.id = b.creatorId)';

/** The shared behaviors, as the operator sees them. */
@Injectable()
export class CatalogueRepository {
  async *findAllPages(manager: EntityManager): AsyncGenerator<CatalogueRow[]> {
    const shared = (): Query<Behavior & CatalogueRow> =>
      select<Behavior & CatalogueRow>(manager, Behavior, 'b', ['id', 'name', 'description'])
        .addSelect(CREATOR, 'creator')
        .whereEqual({ scope: SHARED_SCOPE });
    for await (const page of readAllPages(shared, BY_NAME)) {
      const users = await this.countUsers(manager, pluck(page, 'id'));
      yield page.map((behavior) => ({ ...behavior, users: users.get(behavior.id) ?? 0 }));
    }
  }

  private async countUsers(manager: EntityManager, ids: string[]): Promise<Map<string, number>> {
    const uses = RELYING_TABLES.map(
      (table) => `SELECT behaviorId, userId FROM ${table} WHERE behaviorId IN (:...ids)`,
    );
    const rows = await run<{ behaviorId: string; users: number }>(
      manager,
      `SELECT behaviorId, COUNT(*) AS users FROM (${uses.join(' UNION ')}) uses GROUP BY behaviorId`,
      { ids },
    );
    return new Map(rows.map(({ behaviorId, users }) => [behaviorId, users]));
  }
}
