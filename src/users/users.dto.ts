import { PartialType } from '@nestjs/swagger';
import { User } from '../database/entities/user.entity.js';
import { ColumnField } from '../http/fields/field.decorator.js';
import { problemWithNewUsername } from '../store/usernames.js';

class UserSettingsDto {
  @ColumnField(User) timeZone!: string;
  @ColumnField(User) dayStartHour!: number;
  @ColumnField(User) weekStart!: number;
  @ColumnField(User) language?: string | null;
}

export class UserInputDto extends UserSettingsDto {
  @ColumnField(User, { check: problemWithNewUsername }) username!: string;
}

export class UserPatchDto extends PartialType(UserSettingsDto, { skipNullProperties: false }) {
  // The service checks it further if it is not the present one.
  @ColumnField(User, { required: false }) username?: string;
}
