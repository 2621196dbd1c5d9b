import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { DATE_RULES } from '../../database/entities/columns.js';
import { Entry } from '../../database/entities/entry.entity.js';
import { Goal, type GoalKind } from '../../database/entities/goal.entity.js';
import { Unit } from '../../database/entities/unit.entity.js';
import { ListedEntryDto } from '../../entries/entries.dto.js';
import { ApiColumn, Nested } from '../../http/fields/property.decorators.js';
import { ListOf } from '../../http/serialization/envelope.js';
import { ColumnFilter, QueryField } from '../../http/fields/field.decorator.js';
import { CountedEntryDto, RunningAmountDto } from '../amounts/amounts.dto.js';
import { Count, CountsDto, Figure, Flag, LoopDto, NamedDto, Sum } from '../insights.dto.js';

export class TriggerQuery {
  @ColumnFilter(Entry) triggerId?: string;
}

export class FrequentListDto extends ListOf(LoopDto) {}

export class LastTimesDto extends ListOf(ListedEntryDto) {}

export class UsualTimeQuery {
  @QueryField({
    type: 'string',
    format: 'uuid',
    required: true,
    example: '01900000-0000-7000-8000-000000000000',
  })
  triggerId!: string;
}

export class UsualTimeDto {
  @Expose() @ApiProperty({ description: 'HH:MM, around which it comes.' }) time!: string;
  @Expose() @ApiProperty({ description: 'HH:MM, a little before it.' }) reminderTime!: string;
  @Count('The days on which it came in its busiest two hours.') days!: number;
  @Count('The days on which it came at all.') ofDays!: number;
}

export class CueTimingDto {
  @Expose()
  @Nested(UsualTimeDto, { nullable: true, description: 'Null unless the entries show one.' })
  usual!: UsualTimeDto | null;
}

export class TodayQuery {
  @QueryField({
    type: 'string',
    ...DATE_RULES,
    description: "The day to take for today, for a device that is not in the account's time zone.",
  })
  today?: string;
}

export class GoalDayDto extends CountsDto {
  @Expose() @ApiProperty({ format: 'date' }) date!: string;
  @Sum("The sum of the day's amounts.") amount!: number;
  @Figure("The goal's amount on that day, if it was a daily one.") target!: number | null;
  @Flag('It was skipped, or lost to travel.') dayOff!: boolean;
}

export class RunningPeriodDto {
  @Expose() @ApiProperty({ format: 'date' }) from!: string;
  @Expose() @ApiProperty({ format: 'date' }) to!: string;
  @Count('Days done so far.') done!: number;
  @Count("The goal's `times`, lowered for days off.") needed!: number;
}

export class RunningGoalDto {
  @Expose() @Nested(NamedDto) behavior!: NamedDto;
  @Expose() @ApiColumn(Goal) goal!: GoalKind;

  @Expose()
  @Nested(RunningPeriodDto, { nullable: true, description: 'Null for a goal to break.' })
  period!: RunningPeriodDto | null;

  @Expose()
  @Nested(RunningAmountDto, {
    nullable: true,
    description: 'The running period of a goal with an amount. Read it in place of `period`.',
  })
  progress!: RunningAmountDto | null;

  @Expose()
  @Nested([CountedEntryDto], {
    description:
      "Today's entries in `progress`, so that a device can tell which of its own changes that has.",
  })
  countedToday!: CountedEntryDto[];

  @Expose() @ApiColumn(Unit, { nullable: true }) unit!: string | null;

  @Expose()
  @Nested([GoalDayDto], { description: 'The last seven days, ending with today.' })
  recent!: GoalDayDto[];
}

export class RunningGoalListDto extends ListOf(RunningGoalDto) {
  @Flag('There are more goals than it lists, and the last by name were left out.')
  truncated!: boolean;
}
