import {
  Behavior,
  type BehaviorType,
  type Visibility,
} from '../database/entities/behavior.entity.js';
import { Goal, type GoalKind } from '../database/entities/goal.entity.js';
import { AutoField, Field, Filter, PatchOf } from '../http/validation/field.decorator.js';
import { Nested, Output } from '../http/serialization/output.js';
import { type Page, PageDto, PageQuery } from '../http/paging/read-page.js';
import { apiPath } from '../http/paths.js';
import { Search } from '../http/validation/query.dto.js';
import { Computed, toView } from '../http/serialization/serialize.js';
import type { BehaviorRow } from '../journal/journal-rows.js';
import { BehaviorDto } from '../journal/record.dto.js';
import { BehaviorViewDto, seesBehavior, Truncated } from '../journal/views.dto.js';

class BehaviorFieldsDto {
  @AutoField(Behavior) name!: string;
  @AutoField(Behavior) description?: string | null;
  @AutoField(Behavior) type!: BehaviorType;
}

export class BehaviorInputDto extends BehaviorFieldsDto {
  @AutoField(Behavior) visibility!: Visibility;
}

export class BehaviorReplacementDto extends BehaviorFieldsDto {
  @AutoField(Behavior, {
    default: undefined,
    description: 'Stays as it is unless sent, so that nothing is published by omission.',
  })
  visibility?: Visibility;
}

export class BehaviorPatchDto extends PatchOf(BehaviorReplacementDto) {}

export class GoalInputDto {
  @AutoField(Goal, { nullable: true }) goal!: GoalKind | null;
}

export class BehaviorListQuery extends PageQuery {
  @Search('the name or description') q?: string;
  @Filter(Behavior) type?: BehaviorType;
  @Field({ type: 'boolean', description: 'Whether you created it.' }) mine?: boolean;
}

class BehaviorLinksDto {
  @Output({ type: String }) self!: string;
  @Output({ type: String }) entries!: string;
}

export class BehaviorRecordDto extends BehaviorViewDto {
  @Truncated()
  truncated!: boolean;

  @Nested(BehaviorLinksDto)
  @Computed(({ id }: Behavior, { basePath }): BehaviorLinksDto => ({
    self: apiPath(basePath, `behaviors/${id}`),
    entries: apiPath(basePath, `entries?behaviorId=${id}`),
  }))
  links!: BehaviorLinksDto;
}

export class BehaviorPageDto extends PageDto {
  @Nested([BehaviorDto])
  @Computed(({ items }: Page<BehaviorRow>, context) =>
    items
      .filter((behavior) => seesBehavior(behavior, context))
      .map((behavior) => toView(BehaviorDto, behavior, context)),
  )
  data!: BehaviorDto[];
}
