import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { isOwnedBy, VisibleIf } from '../../http/serialization/visibility.js';

const BYTES = { type: 'integer', format: 'int64', nullable: true } as const;

@VisibleIf(isOwnedBy)
export class StorageDto {
  @Expose()
  @ApiProperty({ ...BYTES, description: 'What you may store. Null if there is no quota.' })
  quotaBytes!: number | null;

  @Expose()
  @ApiProperty({ ...BYTES, description: 'Trash included. Null if there is no quota.' })
  usedBytes!: number | null;

  @Expose()
  @ApiProperty({ description: 'The server is set to back itself up each day.' })
  dailyBackups!: boolean;

  @Expose()
  @ApiProperty({ type: String, format: 'date-time', nullable: true })
  lastBackupAt!: string | null;
}
