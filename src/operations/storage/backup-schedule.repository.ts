import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { BackupSchedule } from '../../database/entities/backup-schedule.entity.js';
import { rowsOf, select } from '../../database/queries/select.js';

const THE_ROW = { id: 1 };

@Injectable()
export class BackupScheduleRepository {
  find(manager: EntityManager): Promise<BackupSchedule | null> {
    return manager.findOneBy(BackupSchedule, THE_ROW);
  }

  /** Makes the row if there is none. */
  async lock(manager: EntityManager): Promise<BackupSchedule> {
    const fresh = { ...THE_ROW, series: randomBytes(4).toString('hex') };
    await manager
      .createQueryBuilder(BackupSchedule, 's')
      .insert()
      .values(fresh)
      .orIgnore()
      .execute();
    const query = select(manager, BackupSchedule, 's');
    return (await rowsOf(query.whereEqual(THE_ROW), 'FOR UPDATE'))[0] as BackupSchedule;
  }

  async update(manager: EntityManager, changes: Partial<BackupSchedule>): Promise<void> {
    await manager.update(BackupSchedule, THE_ROW, changes);
  }
}
