import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import type { Message } from '../../common/text/messages.js';

/** What lets a client say the same in its own words, or in another language. */
export class CodedDto {
  @Expose()
  @ApiProperty({ description: 'Stays the same in every release. Later releases add others.' })
  code!: string;

  @Expose()
  @ApiProperty({
    type: 'object',
    additionalProperties: {
      oneOf: [{ type: 'string' }, { type: 'number' }, { type: 'array', items: { type: 'string' } }],
    },
    description: 'The values that the English text was made from.',
  })
  params!: Message['params'];
}

export class FieldProblemDto extends CodedDto {
  @ApiProperty({ description: 'Its key in `errors`.', example: 'name' })
  field!: string;

  @ApiProperty({ example: 'is required' })
  message!: string;
}
