import { ApiToken, type TokenScope } from '../database/entities/api-token.entity.js';
import { Session } from '../database/entities/session.entity.js';
import { User } from '../database/entities/user.entity.js';
import { AutoField, Field } from '../http/validation/field.decorator.js';
import { AutoOutput, Nested, Output } from '../http/serialization/output.js';
import { ListOf } from '../http/paging/read-page.js';
import { RecordDto } from '../journal/record.dto.js';
import { JournalDto } from '../journal/views.dto.js';
import { UserInputDto } from '../users/users.dto.js';
import { NEW_PASSWORD, PASSWORD } from './passwords.js';

export class RegistrationDto extends UserInputDto {
  @Field(NEW_PASSWORD) password!: string;
}

export class NewPasswordDto {
  @Field(NEW_PASSWORD) password!: string;
}

export class CredentialsDto {
  @AutoField(User, { minLength: undefined, description: 'In any letter case.' }) username!: string;
  @Field(PASSWORD) password!: string;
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

export class PasswordChangeDto {
  @Field(PASSWORD) currentPassword!: string;
  @Field({ ...NEW_PASSWORD, example: 'fern-lantern-tide-77' }) newPassword!: string;
}

export class AccountDeletionDto {
  @Field(PASSWORD) password!: string;
}

export class TokensDto {
  @Output({ type: String, description: 'Send it as `Authorization: Bearer …`.' })
  accessToken!: string;

  @Output({ type: String }) refreshToken!: string;
  @Output({ type: String, enum: ['Bearer'] }) tokenType!: 'Bearer';

  @Output({ type: 'integer', description: 'Seconds until the access token expires.' })
  expiresIn!: number;
}

export class LoginDto extends TokensDto {
  @Nested(JournalDto) user!: JournalDto;
}

class SessionDto extends RecordDto {
  @AutoOutput(Session) userAgent!: string | null;
  @AutoOutput(Session) expiresAt!: string;
  @Output({ type: Boolean, description: 'This request came from it.' }) current!: boolean;
}

export class SessionListDto extends ListOf(SessionDto) {}

export class ApiTokenInputDto {
  @AutoField(ApiToken) name!: string;
  @AutoField(ApiToken) scope!: TokenScope;
  @AutoField(ApiToken, { format: 'moment', maxLength: undefined }) expiresAt?: string | null;
}

class ApiTokenDto extends RecordDto {
  @AutoOutput(ApiToken) name!: string;
  @AutoOutput(ApiToken) scope!: TokenScope;
  @AutoOutput(ApiToken) expiresAt!: string | null;
  @AutoOutput(ApiToken) lastUsedAt!: string | null;
}

export class NewApiTokenDto extends ApiTokenDto {
  @Output({ type: String, description: 'Shown this once. Send it as `Authorization: Bearer …`.' })
  token!: string;
}

export class ApiTokenListDto extends ListOf(ApiTokenDto) {}
