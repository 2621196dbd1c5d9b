import { Injectable } from '@nestjs/common';
import { planOf } from '../database/entities/plan.entity.js';
import { EntriesRepository } from '../entries/entries.repository.js';
import { FormerNamesRepository } from '../former-names/former-names.repository.js';
import type { Conditional } from '../http/preconditions/if-match.js';
import type { Viewer } from '../http/viewer.js';
import { JournalWriter } from '../journal/journal-writer.js';
import { type MergeDto, type MergeResultDto, mergeTarget } from '../journal/merge.dto.js';
import { TrashKeeper } from '../trash/trash-keeper.js';
import { PlansRepository } from './plans.repository.js';
import { TriggersRepository } from './triggers.repository.js';
import { TriggersService } from './triggers.service.js';

@Injectable()
export class TriggerUpkeepService {
  constructor(
    private readonly writer: JournalWriter,
    private readonly triggersService: TriggersService,
    private readonly triggers: TriggersRepository,
    private readonly plans: PlansRepository,
    private readonly entries: EntriesRepository,
    private readonly formerNames: FormerNamesRepository,
    private readonly trash: TrashKeeper,
  ) {}

  merge(
    viewer: Viewer,
    id: string,
    { into }: MergeDto,
    options: Conditional,
  ): Promise<MergeResultDto> {
    return this.writer.write(viewer, { ...options, tidiesUp: true }, async (ctx) => {
      const source = await this.triggersService.findToChange(ctx, id, options);
      const target = mergeTarget(
        'trigger',
        id,
        await this.triggers.findByIds(ctx, [into], ['name', 'plan']),
      );
      const moved = await this.entries.move(ctx, 'trigger', id, into);
      const plan = planOf(source);
      if (plan && !planOf(target)) await this.plans.insert(ctx, [{ ...plan, triggerId: into }]);
      await this.plans.delete(ctx, { triggerId: id });
      await this.formerNames.move(ctx, 'trigger', id, into);
      await this.trash.followMerge(ctx, 'trigger', id, into);
      await this.triggers.delete(ctx, id);
      await this.formerNames.redirect(ctx, 'trigger', source, target);
      return { moved };
    });
  }

  setArchived(viewer: Viewer, id: string, archived: boolean, options: Conditional): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.triggersService.findToChange(ctx, id, options);
      await this.triggers.setArchived(ctx, id, archived);
    });
  }
}
