import { ApiProperty } from '@nestjs/swagger';

export class ErrorDto {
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
}
