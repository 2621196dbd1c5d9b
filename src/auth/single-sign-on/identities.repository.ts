import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Identity, type IdentityKey } from '../../database/entities/identity.entity.js';
import { User } from '../../database/entities/user.entity.js';
import type { OwnerContext } from '../../http/viewer.js';

@Injectable()
export class IdentitiesRepository {
  findUser(manager: EntityManager, { issuer, subject }: IdentityKey): Promise<User | null> {
    return manager
      .createQueryBuilder(User, 'u')
      .innerJoin(Identity, 'i', 'i.userId = u.id')
      .where('i.issuer = :issuer AND i.subject = :subject', { issuer, subject })
      .getOne();
  }

  exists({ viewer, manager }: OwnerContext): Promise<boolean> {
    return manager.existsBy(Identity, { userId: viewer.id });
  }

  async insert({ viewer, manager }: OwnerContext, { issuer, subject }: IdentityKey): Promise<void> {
    await manager.insert(Identity, { userId: viewer.id, issuer, subject });
  }

  /** Resolves to whether there was one. */
  async delete({ viewer, manager }: OwnerContext): Promise<boolean> {
    return Boolean((await manager.delete(Identity, { userId: viewer.id })).affected);
  }
}
