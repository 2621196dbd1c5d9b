import { Injectable } from '@nestjs/common';
import type { OwnerContext } from '../../http/viewer.js';
import { BehaviorsRepository } from '../behaviors.repository.js';
import { UsersRepository } from '../users.repository.js';
import { MarksRepository } from './marks.repository.js';
import { TrashedNames } from './trashed-names.js';

/** Other users' archive marks and names for a shared behavior, while its creator has it in the trash. */
@Injectable()
export class TrashedMarks {
  constructor(
    private readonly marks: MarksRepository,
    private readonly names: TrashedNames,
    private readonly behaviors: BehaviorsRepository,
    private readonly users: UsersRepository,
  ) {}

  /** Before the behavior is deleted. */
  async keep(creator: OwnerContext, behaviorId: string): Promise<void> {
    for (const id of await this.marks.findOthersWithMarks(creator, behaviorId)) {
      const ctx = { viewer: { id }, manager: creator.manager };
      if (!(await this.users.lock(ctx))) continue;
      const behavior = await this.behaviors.findOne(ctx, behaviorId, ['archived']);
      const names = await this.names.find(ctx, 'behavior', behaviorId);
      await this.marks.save(ctx, behaviorId, { archived: behavior?.archived ?? false, ...names });
    }
  }

  /** Once it is shared again, under the name that they knew. */
  async restore(creator: OwnerContext, behaviorId: string): Promise<void> {
    for (const id of await this.marks.findOthersWaiting(creator, behaviorId)) {
      const ctx = { viewer: { id }, manager: creator.manager };
      const marks =
        (await this.users.beginRevision(ctx)) && (await this.marks.take(ctx, behaviorId));
      if (!marks) continue;
      if (marks.archived) await this.behaviors.setArchived(ctx, [behaviorId], true);
      await this.names.restore(ctx, 'behavior', behaviorId, marks);
    }
  }
}
