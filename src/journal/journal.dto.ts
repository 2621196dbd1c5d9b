import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Nested } from '../http/openapi/property.decorators.js';
import { linkTo } from '../http/paths.js';
import { Prepare } from '../http/serialization/prepare.decorator.js';
import { contextOf, type From } from '../http/serialization/serialize.js';
import { serializeVisible } from '../http/serialization/visibility.js';
import type { JournalRows } from './loops.js';
import { UserDto } from './record.dto.js';
import { BehaviorViewDto, buildEntriesOf, TriggerViewDto } from './views.dto.js';

export const TRUNCATED = {
  description: 'Older entries were left out: narrow with `from` and `to`, or export.',
};

class JournalLinksDto {
  @Expose() @ApiProperty() self!: string;
  @Expose() @ApiProperty() triggers!: string;
  @Expose() @ApiProperty() behaviors!: string;
  @Expose() @ApiProperty() entries!: string;
}

export class UserRecordDto extends UserDto {
  @Expose()
  @Nested(JournalLinksDto)
  @Transform(({ options }): JournalLinksDto => ({
    self: linkTo(options, 'users/me'),
    triggers: linkTo(options, 'triggers'),
    behaviors: linkTo(options, 'behaviors'),
    entries: linkTo(options, 'entries'),
  }))
  links!: JournalLinksDto;
}

@Prepare(({ triggerRows }: JournalRows, context) => buildEntriesOf(triggerRows, context))
export class JournalDto extends UserRecordDto {
  @Expose() @ApiProperty(TRUNCATED) truncated!: boolean;

  @Expose()
  @Nested([TriggerViewDto], { description: 'All your triggers, in name order.' })
  @Transform(({ obj, options }: From<JournalRows>) =>
    serializeVisible(TriggerViewDto, obj.triggerRows, contextOf(options)),
  )
  triggers!: TriggerViewDto[];

  @Expose()
  @Nested([BehaviorViewDto], { description: 'The behaviors in your entries, in name order.' })
  @Transform(({ obj, options }: From<JournalRows>) => {
    const behaviors = serializeVisible(BehaviorViewDto, obj.behaviorRows, contextOf(options));
    return behaviors.filter(({ triggers }) => triggers.length > 0);
  })
  behaviors!: BehaviorViewDto[];
}
