import { Body, Controller, Delete, Get, Put } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access } from '../../http/routes/access.decorator.js';
import { ApiErrors, Returns, ReturnsNothing } from '../../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import { type Client, CurrentClient } from '../client.js';
import {
  AccountDeletionDto,
  PasswordChangeDto,
  PROOF_ERRORS,
  SecurityDto,
} from '../account.dto.js';
import { AccountService, type Security } from './account.service.js';

/** The routes under /users/me that are about getting in. */
@Controller('users/me')
@ApiTags('Users')
@Access('login')
export class AccountController {
  constructor(private readonly account: AccountService) {}

  @Get('security')
  @ApiOperation({ summary: 'See how your account is protected' })
  @Returns(200, SecurityDto, 'Your ways in.')
  security(@CurrentViewer() viewer: Viewer): Promise<Security> {
    return this.account.securityOf(viewer);
  }

  @Put('password')
  @ApiOperation({ summary: 'Change your password, and end every other login' })
  @ApiErrors(PROOF_ERRORS)
  @ReturnsNothing('The password is changed.')
  changePassword(
    @CurrentViewer() viewer: Viewer,
    @Body() change: PasswordChangeDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.account.changePassword(viewer, change, client);
  }

  @Delete()
  @ApiOperation({ summary: 'Delete your account and all your private data' })
  @ApiErrors(PROOF_ERRORS)
  @ReturnsNothing('The account is deleted.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @Body() proof: AccountDeletionDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.account.remove(viewer, proof, client);
  }
}
