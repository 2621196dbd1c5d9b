import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { isOwnedBy, VisibleIf } from '../http/serialization/visibility.js';
import type { FieldRule } from '../http/fields/field-rule.js';
import { Field } from '../http/fields/field.decorator.js';
import { NEW_PASSWORD, PASSWORD } from './passwords.js';

const PASSWORD_AGAIN: FieldRule = {
  ...PASSWORD,
  required: false,
  description:
    'Required, unless the account has none. Then `POST /auth/browser/sso/confirm` first.',
};

/** For each route that asks for the password again. */
export const PROOF_ERRORS = { 401: 'The password is wrong.', 429: 'Too many wrong passwords.' };

export const END_OTHER_LOGINS: FieldRule = {
  type: 'boolean',
  description: 'Also end every login but this one.',
};

export class ProofDto {
  @Field(PASSWORD_AGAIN) password?: string;
}

export class AccountDeletionDto extends ProofDto {}

export class PasswordChangeDto {
  @Field(PASSWORD_AGAIN) currentPassword?: string;
  @Field({ ...NEW_PASSWORD, example: 'fern-lantern-tide-77' }) newPassword!: string;
}

@VisibleIf(isOwnedBy)
export class SecurityDto {
  @Expose()
  @ApiProperty({ description: 'False if single sign-on made the account, until you set one.' })
  hasPassword!: boolean;

  @Expose() @ApiProperty() hasSecondFactor!: boolean;
  @Expose() @ApiProperty({ type: 'integer' }) recoveryCodesLeft!: number;
  @Expose() @ApiProperty() hasSingleSignOn!: boolean;

  @Expose()
  @ApiProperty({ description: 'Just now, a sign-in at the provider stands in for the password.' })
  confirmed!: boolean;
}
