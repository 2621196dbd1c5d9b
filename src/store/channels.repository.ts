import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { timestamp } from '../common/time/day.js';
import { Channel } from '../database/entities/channel.entity.js';
import { Session } from '../database/entities/session.entity.js';
import { run } from '../database/queries/run.js';
import { rowsOf, select, selectOwn } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';

export type ChannelWithLogin = Channel & { userAgent: string | null };

@Injectable()
export class ChannelsRepository {
  /** Oldest first. A login that has run out takes its channel along, even before the cleanup. */
  findAll(ctx: OwnerContext): Promise<ChannelWithLogin[]> {
    const query = selectOwn<ChannelWithLogin>(ctx, Channel, 'c')
      .leftJoin(Session, 's', 's.userId = c.userId AND s.id = c.sessionId')
      .addSelect('s.userAgent', 'userAgent')
      .where('c.sessionId IS NULL OR s.expiresAt > :now', { now: timestamp() });
    return rowsOf(query.orderBy('c.id'));
  }

  /** For the scheduler. None of them can be deleted until its transaction ends. */
  lockThoseOf(
    manager: EntityManager,
    userIds: string[],
  ): Promise<Pick<Channel, 'userId' | 'id'>[]> {
    const query = select(manager, Channel, 'c', ['userId', 'id']);
    return rowsOf(query.where('c.userId IN (:...userIds)', { userIds }), 'LOCK IN SHARE MODE');
  }

  async insert({ viewer, manager }: OwnerContext, channel: Omit<Channel, 'userId'>): Promise<void> {
    await manager.insert(Channel, { ...channel, userId: viewer.id });
  }

  async noteSuccess({ viewer, manager }: OwnerContext, id: string): Promise<void> {
    await run(
      manager,
      'UPDATE channels SET lastSuccessAt = :now WHERE userId = :viewerId AND id = :id',
      { now: timestamp(), viewerId: viewer.id, id },
    );
  }

  async noteFailure(
    { viewer, manager }: OwnerContext,
    id: string,
    failure: Pick<Channel, 'lastFailure' | 'lastFailureStatus'>,
  ): Promise<void> {
    await manager.update(
      Channel,
      { userId: viewer.id, id },
      { ...failure, lastFailureAt: timestamp() },
    );
  }

  /** Resolves to whether there was one. */
  async delete({ viewer, manager }: OwnerContext, id: string): Promise<boolean> {
    return Boolean((await manager.delete(Channel, { userId: viewer.id, id })).affected);
  }

  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(Channel, { userId: viewer.id });
  }
}
