import { Body, Controller, Delete, Put } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access } from '../http/routes/access.decorator.js';
import { ApiErrors, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { AccountDeletionDto, PasswordChangeDto } from './auth.dto.js';
import { AuthService } from './auth.service.js';
import { type Client, CurrentClient } from './client.js';

/** The routes under /users/me that ask for the password again. */
@Controller('users/me')
@ApiTags('Users')
@Access('login')
@ApiErrors({ 401: 'The password is wrong.', 429: 'Too many wrong passwords.' })
export class AccountController {
  constructor(private readonly auth: AuthService) {}

  @Put('password')
  @ApiOperation({ summary: 'Change your password, and end every other login' })
  @ReturnsNothing('The password is changed.')
  changePassword(
    @CurrentViewer() viewer: Viewer,
    @Body() change: PasswordChangeDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.auth.changePassword(viewer, change, client);
  }

  @Delete()
  @ApiOperation({ summary: 'Delete your account and all your private data' })
  @ReturnsNothing('The account is deleted.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @Body() confirmation: AccountDeletionDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.auth.deleteAccount(viewer, confirmation, client);
  }
}
