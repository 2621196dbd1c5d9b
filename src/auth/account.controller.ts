import { Controller, Delete, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { JsonBody } from '../http/validation/json-body.interceptor.js';
import { Operation } from '../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { AccountDeletionDto, PasswordChangeDto } from './auth.dto.js';
import { AuthService } from './auth.service.js';
import { type Client, CurrentClient } from './client.js';

const errors = { 401: 'The password is wrong.', 429: 'Too many wrong passwords.' };

/** The routes under /users/me that ask for the password again. */
@Controller('users/me')
@ApiTags('Users')
export class AccountController {
  constructor(private readonly auth: AuthService) {}

  @Put('password')
  @Operation('Change your password, and end every other login', { access: 'login', errors })
  changePassword(
    @CurrentViewer() viewer: Viewer,
    @JsonBody() change: PasswordChangeDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.auth.changePassword(viewer, change, client);
  }

  @Delete()
  @Operation('Delete your account and all your private data', { access: 'login', errors })
  remove(
    @CurrentViewer() viewer: Viewer,
    @JsonBody() confirmation: AccountDeletionDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.auth.deleteAccount(viewer, confirmation, client);
  }
}
