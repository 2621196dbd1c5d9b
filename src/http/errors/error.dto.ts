import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { CellsDto } from './cells.dto.js';
import { CodedDto, FieldProblemDto } from './message.dto.js';

export class ChoiceDto extends CodedDto {
  @Expose()
  @ApiProperty({ example: 'dateOrder' })
  option!: string;

  @Expose()
  @ApiProperty({ example: 'dmy' })
  value!: string;

  @Expose()
  @ApiProperty({ description: 'What it means, for people.', example: 'Day first: 2026-02-01' })
  label!: string;
}

export class ErrorDto extends CodedDto {
  @ApiProperty({ type: 'integer', example: 422 })
  statusCode!: number;

  @ApiProperty({ example: 'Unprocessable Entity' })
  error!: string;

  @ApiProperty({ example: 'name is required' })
  message!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'array', items: { type: 'string' } },
    selfRequired: false,
    description: 'Messages by field path. In a batch the path starts with the index.',
    example: { name: ['is required'] },
  })
  errors?: Record<string, string[]>;

  @ApiProperty({
    type: [FieldProblemDto],
    required: false,
    description: 'Each message of `errors`, with its code.',
  })
  problems?: FieldProblemDto[];

  @ApiProperty({
    type: [ChoiceDto],
    required: false,
    description: 'For an ambiguous file: send it again with one of these options set to its value.',
  })
  choices?: ChoiceDto[];

  @ApiProperty({
    type: CellsDto,
    required: false,
    description: 'For a table that was refused: the top left of its sheet.',
  })
  cells?: CellsDto;
}
