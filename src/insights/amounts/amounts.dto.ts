import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Entry } from '../../database/entities/entry.entity.js';
import { Goal, type GoalKind } from '../../database/entities/goal.entity.js';
import { ApiColumn } from '../../http/fields/property.decorators.js';
import { Sum } from '../insights.dto.js';

/** A goal's amount, and the days for which it held. */
export class TargetDto {
  @Expose() @ApiProperty({ format: 'date' }) from!: string;
  @Expose() @ApiProperty({ format: 'date' }) to!: string;
  @Expose() @ApiColumn(Goal) goal!: GoalKind;
  @Expose() @ApiColumn(Goal, { nullable: false }) amount!: number;
  @Expose() @ApiColumn(Goal) days!: number;
}

export class CountedEntryDto {
  @Expose() @ApiColumn(Entry) id!: string;
  @Sum('What it adds to the sum.') amount!: number;
}

export class RunningAmountDto extends TargetDto {
  @Sum('Logged so far.') total!: number;
  @Sum('The part of `total` that does not count against a limit, since it was on days off.')
  excused!: number;
  @Sum("The goal's `amount`. To build, it is lowered for days off.") target!: number;
}
