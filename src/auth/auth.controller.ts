import { Body, Controller, Delete, Get, Post, Query, Req } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Request } from 'express';
import { Settings } from '../common/config/settings.js';
import type { ApiToken } from '../database/entities/api-token.entity.js';
import { noSuch } from '../http/errors/errors.js';
import { AnswerBudget } from '../http/memory/answer-budget.js';
import { IdParam } from '../http/paths.js';
import { Access } from '../http/routes/access.decorator.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import type { List } from '../http/serialization/envelope.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { Selection } from '../http/fields/selection.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { type Journal, UsersService } from '../users/users.service.js';
import { ApiTokensService } from './api-tokens/api-tokens.service.js';
import {
  ApiTokenInputDto,
  ApiTokenListDto,
  CredentialsDto,
  LOGIN_ERRORS,
  LoginDto,
  MethodsDto,
  NewApiTokenDto,
  RefreshDto,
  RegistrationDto,
  SessionListDto,
  TokensDto,
} from './auth.dto.js';
import { AuthService, type SignedIn } from './auth.service.js';
import { type Client, CurrentClient } from './client.js';
import { type SessionList, SessionsService } from './sessions/sessions.service.js';

type Login = TokensDto & { user: Journal };

@Controller('auth')
@Access('login')
export class AuthController {
  constructor(
    private readonly auth: AuthService,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly apiTokens: ApiTokensService,
    private readonly answers: AnswerBudget,
    private readonly settings: Settings,
  ) {}

  @Post('register')
  @Access('public')
  @ApiOperation({ summary: 'Create an account and log in' })
  @ApiErrors({ 403: 'Registration is closed.', 409: 'The username is taken.' })
  @Returns(201, LoginDto, 'Tokens, and the new account.')
  async register(
    @Body() input: RegistrationDto,
    @CurrentClient() client: Client,
    @Selected() selection: Selection,
    @Req() request: Request,
  ): Promise<Login> {
    return this.withJournal(request, await this.auth.register(input, client), {}, selection);
  }

  @Post('login')
  @Access('public')
  @ApiOperation({ summary: 'Log in, and get your whole journal' })
  @ApiErrors(LOGIN_ERRORS)
  @Returns(200, LoginDto, 'Tokens, and your journal.')
  async login(
    @Body() credentials: CredentialsDto,
    @Query() range: DayRangeQuery,
    @CurrentClient() client: Client,
    @Selected() selection: Selection,
    @Req() request: Request,
  ): Promise<Login> {
    const signedIn = await this.auth.login(credentials, client);
    // Not @LargeAnswer, which would run before we know whose memory budget to use.
    const release = await this.answers.reserve(signedIn.viewer.id);
    return this.withJournal(request, signedIn, range, selection).finally(release);
  }

  @Post('refresh')
  @Access('public')
  @ApiOperation({
    summary: 'Trade a refresh token for new tokens',
    description:
      'Until its successor has been used, a token can be sent again and gets the same one. After that, sending it ends its login.',
  })
  @ApiErrors({ 401: 'The refresh token is unknown or expired, or its successor has been used.' })
  @Returns(200, TokensDto, 'The next pair of tokens.')
  refresh(@Body() { refreshToken }: RefreshDto): Promise<TokensDto> {
    return this.sessions.refresh(refreshToken);
  }

  @Get('methods')
  @Access('public')
  @ApiOperation({ summary: 'What a sign-in page can offer' })
  @Returns(200, MethodsDto, 'The ways in.')
  methods(): MethodsDto {
    const { registration, oidc } = this.settings;
    return { registrationOpen: registration === 'open', singleSignOn: oidc?.name ?? null };
  }

  @Post('logout')
  @ApiOperation({ summary: 'End this login' })
  @ReturnsNothing('This login has ended.')
  async logout(@CurrentViewer() viewer: Viewer): Promise<void> {
    await this.sessions.end(viewer, viewer.sessionId);
  }

  @Get('sessions')
  @ApiOperation({ summary: 'List your logins' })
  @Returns(200, SessionListDto, 'Your logins, newest first.')
  listSessions(@CurrentViewer() viewer: Viewer): Promise<SessionList> {
    return this.sessions.list(viewer);
  }

  @Delete('sessions')
  @ApiOperation({ summary: 'End every login but this one' })
  @ReturnsNothing('The others have ended.')
  endOtherSessions(@CurrentViewer() viewer: Viewer): Promise<void> {
    return this.sessions.endOthers(viewer);
  }

  @Delete('sessions/:id')
  @ApiOperation({ summary: 'End a login' })
  @ApiErrors({ 404: 'You have no such login.' })
  @ReturnsNothing('The login has ended.')
  async endSession(@CurrentViewer() viewer: Viewer, @IdParam() id: string): Promise<void> {
    if (!(await this.sessions.end(viewer, id))) throw noSuch('login');
  }

  @Post('tokens')
  @ApiOperation({ summary: 'Create an API token for a script' })
  @ApiErrors({ 413: 'The server has a quota, and you have 1,000 tokens.' })
  @Returns(201, NewApiTokenDto, 'The new token, with its secret.')
  createToken(@CurrentViewer() viewer: Viewer, @Body() input: ApiTokenInputDto): Promise<ApiToken> {
    return this.apiTokens.create(viewer, input);
  }

  @Get('tokens')
  @ApiOperation({ summary: 'List your API tokens' })
  @Returns(200, ApiTokenListDto, 'Your tokens, newest first.')
  listTokens(@CurrentViewer() viewer: Viewer): Promise<List<ApiToken>> {
    return this.apiTokens.list(viewer);
  }

  @Delete('tokens/:id')
  @ApiOperation({ summary: 'Revoke an API token' })
  @ApiErrors({ 404: 'You have no such token.' })
  @ReturnsNothing('The token is revoked.')
  revokeToken(@CurrentViewer() viewer: Viewer, @IdParam() id: string): Promise<void> {
    return this.apiTokens.revoke(viewer, id);
  }

  private async withJournal(
    request: Request,
    { tokens, viewer }: SignedIn,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<Login> {
    // The guard sets no viewer on a public route, and the DTOs show nothing without one.
    request.user = viewer;
    return { ...tokens, user: await this.users.journalOf(viewer, range, selection) };
  }
}
