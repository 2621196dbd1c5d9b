import { User } from '../database/entities/user.entity.js';
import { AutoField, PatchOf } from '../http/validation/field.decorator.js';
import { problemWithNewUsername } from './usernames.js';

class UserSettingsDto {
  @AutoField(User) timeZone!: string;
  @AutoField(User) dayStartHour!: number;
}

export class UserInputDto extends UserSettingsDto {
  @AutoField(User, { check: problemWithNewUsername }) username!: string;
}

export class UserPatchDto extends PatchOf(UserSettingsDto) {
  // The service checks it further if it is not the present one.
  @AutoField(User, { required: false }) username?: string;
}
