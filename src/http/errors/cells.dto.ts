import { ApiProperty } from '@nestjs/swagger';
import { Expose, Type } from 'class-transformer';

class CellDto {
  @Expose() @ApiProperty({ type: 'integer', description: '1 is column A.' }) column!: number;
  @Expose() @ApiProperty({ description: 'Its first 60 characters.' }) text!: string;
}

class CellRowDto {
  @Expose() @ApiProperty({ type: 'integer' }) row!: number;

  @Expose()
  @Type(() => CellDto)
  @ApiProperty({ type: [CellDto], description: 'Its filled cells, up to column AZ.' })
  cells!: CellDto[];
}

class SheetDto {
  @Expose() @ApiProperty() name!: string;
  @Expose() @ApiProperty() isRead!: boolean;
}

/** Part of an import's dry run, and of its refusal. */
export class CellsDto {
  @Expose()
  @ApiProperty({
    type: 'string',
    nullable: true,
    description: 'The sheet that these cells are of. Null for a CSV file.',
  })
  sheet!: string | null;

  @Expose()
  @Type(() => SheetDto)
  @ApiProperty({ type: [SheetDto], description: 'Every sheet of a workbook.' })
  sheets!: SheetDto[];

  @Expose()
  @ApiProperty({
    type: 'integer',
    nullable: true,
    description: 'The row that was taken for the header.',
  })
  headerRow!: number | null;

  @Expose()
  @ApiProperty({ type: 'integer', description: 'The column at which the table begins.' })
  firstColumn!: number;

  @Expose()
  @ApiProperty({
    type: [String],
    description: 'What the option `columns` calls its columns, other than those of days.',
  })
  headers!: string[];

  @Expose()
  @Type(() => CellRowDto)
  @ApiProperty({ type: [CellRowDto], description: 'The first 50 filled rows, at most.' })
  rows!: CellRowDto[];
}
