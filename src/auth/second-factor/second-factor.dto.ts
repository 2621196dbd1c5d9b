import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { isOwnedBy, VisibleIf } from '../../http/serialization/visibility.js';
import type { FieldRule } from '../../http/fields/field-rule.js';
import { Field } from '../../http/fields/field.decorator.js';
import { END_OTHER_LOGINS, ProofDto } from '../account.dto.js';

export const CODE: FieldRule = {
  type: 'string',
  maxLength: 100,
  description: 'If you have a second factor: a code from your app, or a recovery code.',
};

export class TotpConfirmationDto {
  @Field({ ...CODE, required: true, description: 'From your app.', example: '123456' })
  code!: string;

  @Field(END_OTHER_LOGINS) endOtherLogins?: boolean;
}

export class ProofWithCodeDto extends ProofDto {
  @Field({ ...CODE, example: '123456' }) code?: string;
}

export class TotpRemovalDto extends ProofWithCodeDto {
  @Field(END_OTHER_LOGINS) endOtherLogins?: boolean;
}

@VisibleIf(isOwnedBy)
export class TotpSecretDto {
  @Expose() @ApiProperty({ description: 'In base32, to type into an app.' }) secret!: string;
  @Expose() @ApiProperty({ description: 'An `otpauth://` URI, for a QR code.' }) uri!: string;
}

@VisibleIf(isOwnedBy)
export class RecoveryCodesDto {
  @Expose()
  @ApiProperty({ type: 'array', items: { type: 'string' }, description: 'Each works once.' })
  recoveryCodes!: string[];
}
