import { Trigger, type TriggerCategory } from '../database/entities/trigger.entity.js';
import { AutoField, Filter, PatchOf } from '../http/validation/field.decorator.js';
import { Nested, Output } from '../http/serialization/output.js';
import { PageDto, PageQuery } from '../http/paging/read-page.js';
import { apiPath } from '../http/paths.js';
import { FromDay, Search, ToDay } from '../http/validation/query.dto.js';
import { Computed } from '../http/serialization/serialize.js';
import { TriggerViewDto, triggerViews, Truncated } from '../journal/views.dto.js';

export class TriggerInputDto {
  @AutoField(Trigger) name!: string;
  @AutoField(Trigger) description?: string | null;
  @AutoField(Trigger) category?: TriggerCategory | null;
}

export class TriggerPatchDto extends PatchOf(TriggerInputDto) {}

export class TriggerListQuery extends PageQuery {
  @Search('the name or description') q?: string;
  @Filter(Trigger) category?: TriggerCategory;
  @FromDay() from?: string;
  @ToDay() to?: string;
}

class TriggerLinksDto {
  @Output({ type: String }) self!: string;
  @Output({ type: String }) user!: string;
  @Output({ type: String }) entries!: string;
}

export class TriggerRecordDto extends TriggerViewDto {
  @Truncated()
  truncated!: boolean;

  @Nested(TriggerLinksDto)
  @Computed(({ id }: Trigger, { basePath }): TriggerLinksDto => ({
    self: apiPath(basePath, `triggers/${id}`),
    user: apiPath(basePath, 'users/me'),
    entries: apiPath(basePath, `entries?triggerId=${id}`),
  }))
  links!: TriggerLinksDto;
}

export class TriggerPageDto extends PageDto {
  @Nested([TriggerViewDto])
  @Computed(triggerViews)
  data!: TriggerViewDto[];

  @Truncated()
  truncated!: boolean;
}
