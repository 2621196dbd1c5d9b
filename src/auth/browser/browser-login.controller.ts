import { Body, Controller, Post, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access } from '../../http/routes/access.decorator.js';
import { ApiErrors, Returns, ReturnsNothing } from '../../http/routes/returns.decorator.js';
import { CredentialsDto, LOGIN_ERRORS, RegistrationDto } from '../auth.dto.js';
import { AuthService } from '../auth.service.js';
import { type Client, CurrentClient } from '../client.js';
import { BROWSER_LOGIN, BrowserLoginDto } from './browser-login.dto.js';
import { type BrowserLogin, BrowserLoginService } from './browser-login.service.js';
import { OwnPageOnly } from './own-page.guard.js';
import { BROWSER_ROUTES } from './page-cookie.js';

/** The same logins as under /auth, for a page on this server's own origin. */
@Controller(BROWSER_ROUTES)
@ApiTags('Browser login')
@Access('public')
export class BrowserLoginController {
  constructor(
    private readonly auth: AuthService,
    private readonly browserLogins: BrowserLoginService,
  ) {}

  @Post('register')
  @ApiOperation({ summary: 'Create an account, and log in with a cookie' })
  @ApiErrors({ 403: 'Registration is closed.', 409: 'The username is taken.' })
  @Returns(201, BrowserLoginDto, BROWSER_LOGIN)
  async register(
    @Body() input: RegistrationDto,
    @CurrentClient() client: Client,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BrowserLogin> {
    return this.browserLogins.begin(response, await this.auth.register(input, client));
  }

  @Post('login')
  @ApiOperation({
    summary: 'Log in with a cookie',
    description: 'It ends the login that the cookie held before.',
  })
  @ApiErrors(LOGIN_ERRORS)
  @Returns(200, BrowserLoginDto, BROWSER_LOGIN)
  async login(
    @Body() credentials: CredentialsDto,
    @CurrentClient() client: Client,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BrowserLogin> {
    return this.browserLogins.begin(response, await this.auth.login(credentials, client));
  }

  @Post('refresh')
  @OwnPageOnly()
  @ApiOperation({
    summary: 'Get an access token for the login in the cookie',
    description: 'Check `user.id`: another tab may have logged in as someone else.',
  })
  @ApiErrors({ 401: 'There is no cookie, or its login has ended.' })
  @Returns(200, BrowserLoginDto, BROWSER_LOGIN)
  refresh(@Res({ passthrough: true }) response: Response): Promise<BrowserLogin> {
    return this.browserLogins.refresh(response);
  }

  @Post('logout')
  @OwnPageOnly()
  @ApiOperation({ summary: 'End the login in the cookie' })
  @ReturnsNothing('The login has ended, if there was one, and the cookie is gone.')
  logout(@Res({ passthrough: true }) response: Response): Promise<void> {
    return this.browserLogins.end(response);
  }
}
