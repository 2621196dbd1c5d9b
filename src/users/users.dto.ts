import { User } from '../database/entities/user.entity.js';
import { AutoField, PatchOf } from '../http/fields/input.js';

export class UserInputDto {
  @AutoField(User) username!: string;
  @AutoField(User) timeZone!: string;
  @AutoField(User) dayStartHour!: number;
}

export class UserPatchDto extends PatchOf(UserInputDto) {}
