import { Injectable } from '@nestjs/common';
import type { Selection } from '../http/fields/selection.js';
import type { Conditional } from '../http/preconditions/if-match.js';
import type { Viewer } from '../http/viewer.js';
import { JournalWriter } from '../store/journal-writer.js';
import { UnitsRepository } from '../store/units.repository.js';
import { type BehaviorRecord, BehaviorsService } from './behaviors.service.js';
import type { UnitInputDto } from './units.dto.js';

@Injectable()
export class UnitsService {
  constructor(
    private readonly writer: JournalWriter,
    private readonly behaviors: BehaviorsService,
    private readonly units: UnitsRepository,
  ) {}

  set(
    viewer: Viewer,
    behaviorId: string,
    input: UnitInputDto,
    options: Conditional,
    selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.behaviors.lockForUse(ctx, behaviorId, options);
      const stored = await this.units.findOne(ctx, behaviorId);
      const { unit, usualAmount = stored?.usualAmount ?? null } = input;
      if (unit === null) await this.units.delete(ctx, [behaviorId]);
      else await this.units.save(ctx, [{ behaviorId, unit, usualAmount }]);
      return this.behaviors.load(ctx, behaviorId, selection);
    });
  }
}
