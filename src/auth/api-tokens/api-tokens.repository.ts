import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { ApiToken } from '../../database/entities/api-token.entity.js';
import { type OwnerContext, type Viewer, VIEWER_COLUMNS } from '../../http/viewer.js';
import { timestamp } from '../../common/time/day.js';

type TokenUser = Omit<Viewer, 'sessionId'> & Pick<ApiToken, 'lastUsedAt'>;

@Injectable()
export class ApiTokensRepository {
  async findUser(manager: EntityManager, hash: string): Promise<TokenUser | undefined> {
    const [user] = await manager.query<TokenUser[]>(
      `SELECT ${VIEWER_COLUMNS}, t.scope, t.lastUsedAt
       FROM api_tokens t JOIN users u ON u.id = t.userId
       WHERE t.hash = ? AND (t.expiresAt IS NULL OR t.expiresAt > ?)`,
      [hash, timestamp()],
    );
    return user;
  }

  findAll({ viewer, manager }: OwnerContext): Promise<ApiToken[]> {
    return manager.find(ApiToken, { where: { userId: viewer.id }, order: { id: 'DESC' } });
  }

  count({ viewer, manager }: OwnerContext): Promise<number> {
    return manager.countBy(ApiToken, { userId: viewer.id });
  }

  async insert({ viewer, manager }: OwnerContext, token: ApiToken): Promise<void> {
    await manager.insert(ApiToken, { ...token, userId: viewer.id });
  }

  async markUsed(manager: EntityManager, hash: string): Promise<void> {
    await manager.update(ApiToken, { hash }, { lastUsedAt: timestamp() });
  }

  /** Resolves to whether there was one. */
  async delete({ viewer, manager }: OwnerContext, id: string): Promise<boolean> {
    return Boolean((await manager.delete(ApiToken, { userId: viewer.id, id })).affected);
  }

  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(ApiToken, { userId: viewer.id });
  }
}
