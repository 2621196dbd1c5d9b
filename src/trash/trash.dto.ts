import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { RECORD_TYPES, type RecordType } from '../database/entities/columns.js';
import { TrashItem } from '../database/entities/trash-item.entity.js';
import { ApiColumn } from '../http/fields/property.decorators.js';
import { exampleCursor, NEWEST_FIRST } from '../http/paging/cursor.js';
import { PageOf, PageQuery } from '../http/paging/page.dto.js';
import type { From } from '../http/serialization/context.js';
import { isOwnedBy, VisibleIf } from '../http/serialization/visibility.js';
import { TRASH_DAYS } from '../store/trash/trash.repository.js';

export class TrashListQuery extends PageQuery {
  @ApiProperty({ required: false, example: exampleCursor(NEWEST_FIRST) }) declare cursor?: string;
}

@VisibleIf(isOwnedBy)
class TrashItemDto {
  @Expose() @ApiColumn(TrashItem) id!: string;
  @Expose()
  @ApiProperty({
    enum: [...RECORD_TYPES],
    enumName: 'RecordType',
    description: 'What was deleted.',
  })
  type!: RecordType;
  @Expose() @ApiColumn(TrashItem) label!: string;
  @Expose() @ApiColumn(TrashItem) entries!: number;

  @Expose()
  @ApiProperty({ format: 'date-time', description: `It is kept for ${TRASH_DAYS} days from then.` })
  @Transform(({ obj }: From<TrashItem>) => new Date(obj.instant).toISOString())
  deletedAt!: string;
}

export class TrashPageDto extends PageOf(TrashItemDto) {}
