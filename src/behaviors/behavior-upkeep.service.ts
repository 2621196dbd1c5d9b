import { Injectable } from '@nestjs/common';
import type { Conditional } from '../http/preconditions/if-match.js';
import type { OwnerContext, Viewer } from '../http/viewer.js';
import { type MergeDto, type MergeResultDto, mergeTarget } from '../journal/merge.dto.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import { FormerNamesRepository } from '../store/former-names.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { RecordMerger } from '../store/record-merger.js';
import { TrashWriter } from '../store/trash/trash-writer.js';
import { BehaviorsService } from './behaviors.service.js';

@Injectable()
export class BehaviorUpkeepService {
  constructor(
    private readonly writer: JournalWriter,
    private readonly behaviorsService: BehaviorsService,
    private readonly behaviors: BehaviorsRepository,
    private readonly merger: RecordMerger,
    private readonly formerNames: FormerNamesRepository,
    private readonly trash: TrashWriter,
  ) {}

  merge(
    viewer: Viewer,
    id: string,
    { into }: MergeDto,
    options: Conditional,
  ): Promise<MergeResultDto> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      const source = await this.behaviorsService.lock(ctx, id, options);
      const target = mergeTarget(
        'behavior',
        id,
        await this.behaviors.findForUse(ctx, 'id', [into]),
      );
      const moved = await this.moveUse(ctx, id, into);
      const mayDelete =
        source.creatorId === viewer.id && !(await this.behaviors.isUsedByOthers(ctx, id));
      if (mayDelete) await this.behaviors.delete(ctx, id);
      await this.formerNames.redirect(ctx, 'behavior', source, target);
      return { moved };
    });
  }

  /** Gives another behavior all that the viewer has with this one. Resolves to how many entries. */
  async moveUse(ctx: OwnerContext, from: string, to: string): Promise<number> {
    await this.trash.followMerge(ctx, 'behavior', from, to);
    return this.merger.move(ctx, 'behavior', from, to);
  }

  setArchived(viewer: Viewer, id: string, archived: boolean, options: Conditional): Promise<void> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      await this.behaviorsService.lockForUse(ctx, id, options);
      await this.behaviors.setArchived(ctx, [id], archived);
    });
  }
}
