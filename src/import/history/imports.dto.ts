import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { pick } from '../../common/collections/pick.js';
import { Import } from '../../database/entities/import.entity.js';
import { ApiColumn, Nested } from '../../http/fields/property.decorators.js';
import { exampleCursor, NEWEST_FIRST } from '../../http/paging/cursor.js';
import { PageOf, PageQuery } from '../../http/paging/page.dto.js';
import type { From } from '../../http/serialization/context.js';
import { isOwnedBy, VisibleIf } from '../../http/serialization/visibility.js';
import { ApiImportFormat, CreatedDto, type ImportFormat } from '../import-report.dto.js';

export class ImportListQuery extends PageQuery {
  @ApiProperty({ required: false, example: exampleCursor(NEWEST_FIRST) }) declare cursor?: string;
}

@VisibleIf(isOwnedBy)
class ImportDto {
  @Expose() @ApiColumn(Import) id!: string;
  @Expose() @ApiImportFormat() format!: ImportFormat;

  @Expose()
  @ApiProperty({ format: 'date-time' })
  @Transform(({ obj }: From<Import>) => new Date(obj.instant).toISOString())
  createdAt!: string;

  @Expose()
  @Nested(CreatedDto)
  @Transform(({ obj }: From<Import>) => pick(obj, ['triggers', 'behaviors', 'entries']))
  created!: CreatedDto;
}

export class ImportPageDto extends PageOf(ImportDto) {}

export class UndoResultDto {
  @Expose()
  @ApiProperty({ type: 'integer', description: 'Entries of the import that are gone.' })
  removed!: number;

  @Expose()
  @ApiProperty({ type: 'integer', description: 'Its entries that stay, since you edited them.' })
  kept!: number;
}
