import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Nested } from '../http/fields/property.decorators.js';
import { linkTo } from '../http/paths.js';
import { contextOf, type Filtering } from '../http/serialization/context.js';
import { OnlyVisible } from '../http/serialization/visibility.js';
import type { BehaviorWithLoops } from './loops.js';
import { UserDto } from './record.dto.js';
import { BehaviorViewDto, hasEntriesOf, TriggerViewDto } from './views.dto.js';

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

export class JournalDto extends UserRecordDto {
  @Expose() @ApiProperty(TRUNCATED) truncated!: boolean;

  @Expose()
  @Nested([TriggerViewDto], { description: 'All your triggers, in name order.' })
  @OnlyVisible(TriggerViewDto)
  triggers!: TriggerViewDto[];

  @Expose()
  @Nested([BehaviorViewDto], { description: 'The behaviors in your entries, in name order.' })
  @OnlyVisible(BehaviorViewDto)
  @Transform(({ value: behaviors, options }: Filtering<BehaviorWithLoops>) =>
    behaviors.filter(({ id, loops }) =>
      loops.some(
        (loop) => loop.behavior.id === id && hasEntriesOf(contextOf(options).viewer, loop),
      ),
    ),
  )
  behaviors!: BehaviorViewDto[];
}
