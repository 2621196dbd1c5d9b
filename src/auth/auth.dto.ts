import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { ApiToken, type TokenScope } from '../database/entities/api-token.entity.js';
import { Session } from '../database/entities/session.entity.js';
import { User } from '../database/entities/user.entity.js';
import { ApiColumn, Nested } from '../http/fields/property.decorators.js';
import { Envelope, ListOf } from '../http/serialization/envelope.js';
import { isOwnedBy, VisibleIf } from '../http/serialization/visibility.js';
import { ColumnField, Field } from '../http/fields/field.decorator.js';
import { JournalDto } from '../journal/journal.dto.js';
import { RecordDto } from '../journal/record.dto.js';
import { UserInputDto } from '../users/users.dto.js';
import { NEW_PASSWORD, PASSWORD } from './passwords.js';
import { CODE } from './second-factor/second-factor.dto.js';

export const LOGIN_ERRORS = {
  401: 'Wrong username or password. With `errors.code`: they are right, and `code` is missing or wrong.',
  429: 'Too many wrong passwords or codes.',
};

export class RegistrationDto extends UserInputDto {
  @Field(NEW_PASSWORD) password!: string;
}

export class NewPasswordDto {
  @Field(NEW_PASSWORD) password!: string;
}

export class CredentialsDto {
  @ColumnField(User, { minLength: undefined, description: 'In any letter case.' })
  username!: string;
  @Field(PASSWORD) password!: string;
  @Field(CODE) code?: string;
}

export class RefreshDto {
  @Field({
    type: 'string',
    required: true,
    maxLength: 1000,
    description: 'From the last login or refresh.',
  })
  refreshToken!: string;
}

export class TokensDto {
  @Expose()
  @ApiProperty({ description: 'Send it as `Authorization: Bearer …`.' })
  accessToken!: string;

  @Expose() @ApiProperty() refreshToken!: string;
  @Expose() @ApiProperty({ enum: ['Bearer'] }) tokenType!: 'Bearer';

  @Expose()
  @ApiProperty({ type: 'integer', description: 'Seconds until the access token expires.' })
  expiresIn!: number;
}

export class MethodsDto {
  @Expose()
  @ApiProperty({ description: 'Anyone may create an account.' })
  registrationOpen!: boolean;

  @Expose()
  @ApiProperty({
    type: String,
    nullable: true,
    description: "The provider's name, if there is one.",
  })
  singleSignOn!: string | null;
}

@Envelope('user')
export class LoginDto extends TokensDto {
  @Expose() @Nested(JournalDto) user!: JournalDto;
}

@VisibleIf(isOwnedBy)
class SessionDto extends RecordDto {
  @Expose() @ApiColumn(Session) userAgent!: string | null;
  @Expose() @ApiColumn(Session) expiresAt!: string;

  @Expose()
  @ApiProperty({ format: 'date-time', description: 'A year after it began, at the latest.' })
  endsAt!: string;

  @Expose() @ApiProperty({ description: 'This request came from it.' }) current!: boolean;
}

export class SessionListDto extends ListOf(SessionDto) {}

export class ApiTokenInputDto {
  @ColumnField(ApiToken) name!: string;
  @ColumnField(ApiToken) scope!: TokenScope;
  @ColumnField(ApiToken, { format: 'moment', maxLength: undefined }) expiresAt?: string | null;
}

@VisibleIf(isOwnedBy)
class ApiTokenDto extends RecordDto {
  @Expose() @ApiColumn(ApiToken) name!: string;
  @Expose() @ApiColumn(ApiToken) scope!: TokenScope;
  @Expose() @ApiColumn(ApiToken) expiresAt!: string | null;
  @Expose() @ApiColumn(ApiToken) lastUsedAt!: string | null;
}

export class NewApiTokenDto extends ApiTokenDto {
  @Expose()
  @ApiProperty({ description: 'Shown this once. Send it as `Authorization: Bearer …`.' })
  token!: string;
}

export class ApiTokenListDto extends ListOf(ApiTokenDto) {}
