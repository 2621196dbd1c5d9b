import { Injectable } from '@nestjs/common';
import type { Conditional } from '../http/preconditions/if-match.js';
import type { Viewer } from '../http/viewer.js';
import { type MergeDto, type MergeResultDto, mergeTarget } from '../journal/merge.dto.js';
import { FormerNamesRepository } from '../store/former-names.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { RecordMerger } from '../store/record-merger.js';
import { TrashWriter } from '../store/trash/trash-writer.js';
import { TriggersRepository } from '../store/triggers.repository.js';
import { TriggersService } from './triggers.service.js';

@Injectable()
export class TriggerUpkeepService {
  constructor(
    private readonly writer: JournalWriter,
    private readonly triggersService: TriggersService,
    private readonly triggers: TriggersRepository,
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
      const source = await this.triggersService.findToChange(ctx, id, options);
      const target = mergeTarget(
        'trigger',
        id,
        await this.triggers.findByIds(ctx, [into], ['name']),
      );
      const moved = await this.merger.move(ctx, 'trigger', id, into);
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
