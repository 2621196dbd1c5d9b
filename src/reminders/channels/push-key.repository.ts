import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { PushKey } from '../../database/entities/push-key.entity.js';

const THE_ROW = { id: 1 };

@Injectable()
export class PushKeyRepository {
  find(manager: EntityManager): Promise<PushKey | null> {
    return manager.findOneBy(PushKey, THE_ROW);
  }

  /** Resolves to the stored one, which is another replica's if that was first. */
  async insertUnlessThere(manager: EntityManager, key: Omit<PushKey, 'id'>): Promise<PushKey> {
    await manager
      .createQueryBuilder(PushKey, 'k')
      .insert()
      .values({ ...key, ...THE_ROW })
      .orIgnore()
      .execute();
    return manager.findOneByOrFail(PushKey, THE_ROW);
  }
}
