import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Field } from '../../http/fields/field.decorator.js';
import { END_OTHER_LOGINS, ProofDto } from '../account.dto.js';
import { CODE } from '../second-factor/second-factor.dto.js';

export class SignOnStartDto {
  @Field({ type: 'boolean', description: 'Have the provider ask again, even if it remembers you.' })
  fresh?: boolean;
}

export class SignOnCallbackDto {
  @Field({
    type: 'string',
    required: true,
    maxLength: 10_000,
    description: 'The query with which the provider sent the browser back.',
    example: '?code=…&state=…',
  })
  query!: string;
}

export class SignOnLoginDto {
  @Field(CODE) code?: string;
}

export class SignOnRemovalDto extends ProofDto {
  @Field(END_OTHER_LOGINS) endOtherLogins?: boolean;
}

export class ProviderUrlDto {
  @Expose() @ApiProperty({ description: 'Send the browser there.' }) url!: string;
}

export class IdentifiedDto {
  @Expose()
  @ApiProperty({ description: 'This identity is connected to an account here.' })
  hasAccount!: boolean;

  @Expose()
  @ApiProperty({ type: String, nullable: true, description: 'What the provider calls the person.' })
  name!: string | null;
}
