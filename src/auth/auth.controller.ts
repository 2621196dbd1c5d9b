import { Controller, Delete, Get, Post, Query, Req } from '@nestjs/common';
import type { Request } from 'express';
import type { ApiToken } from '../database/entities/api-token.entity.js';
import { noSuch } from '../http/errors/errors.js';
import { AnswerBudget } from '../http/memory/answer-budget.js';
import { IdParam } from '../http/paths.js';
import { Operation } from '../http/routes/returns.decorator.js';
import type { List } from '../http/serialization/envelope.js';
import { Selection } from '../http/serialization/selection.js';
import { Selected } from '../http/serialization/serializer.interceptor.js';
import { JsonBody } from '../http/validation/json-body.interceptor.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { type Journal, UsersService } from '../users/users.service.js';
import { ApiTokensService } from './api-tokens/api-tokens.service.js';
import {
  ApiTokenInputDto,
  ApiTokenListDto,
  CredentialsDto,
  LoginDto,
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
export class AuthController {
  constructor(
    private readonly auth: AuthService,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly apiTokens: ApiTokensService,
    private readonly answers: AnswerBudget,
  ) {}

  @Post('register')
  @Operation('Create an account and log in', {
    access: 'public',
    status: 201,
    returns: LoginDto,
    errors: { 403: 'Registration is closed.', 409: 'The username is taken.' },
  })
  async register(
    @JsonBody() input: RegistrationDto,
    @CurrentClient() client: Client,
    @Selected() selection: Selection,
    @Req() request: Request,
  ): Promise<Login> {
    return this.withJournal(request, await this.auth.register(input, client), {}, selection);
  }

  @Post('login')
  @Operation('Log in, and get your whole journal', {
    access: 'public',
    returns: LoginDto,
    errors: { 401: 'Wrong username or password.', 429: 'Too many wrong passwords.' },
  })
  async login(
    @JsonBody() credentials: CredentialsDto,
    @Query() range: DayRangeQuery,
    @CurrentClient() client: Client,
    @Selected() selection: Selection,
    @Req() request: Request,
  ): Promise<Login> {
    const signedIn = await this.auth.login(credentials, client);
    // Not @LargeAnswer, which comes before the password says whose journal it is.
    const release = await this.answers.reserve(signedIn.viewer.id);
    return this.withJournal(request, signedIn, range, selection).finally(release);
  }

  @Post('refresh')
  @Operation('Trade a refresh token for new tokens', {
    description:
      'Until its successor has been used, a token can be sent again and gets the same one. After that, sending it ends its login.',
    access: 'public',
    returns: TokensDto,
    errors: { 401: 'The refresh token is unknown or expired, or its successor has been used.' },
  })
  refresh(@JsonBody() { refreshToken }: RefreshDto): Promise<TokensDto> {
    return this.sessions.refresh(refreshToken);
  }

  @Post('logout')
  @Operation('End this login', { access: 'login' })
  async logout(@CurrentViewer() viewer: Viewer): Promise<void> {
    await this.sessions.end(viewer, viewer.sessionId);
  }

  @Get('sessions')
  @Operation('List your logins', { access: 'login', returns: SessionListDto })
  listSessions(@CurrentViewer() viewer: Viewer): Promise<SessionList> {
    return this.sessions.list(viewer);
  }

  @Delete('sessions/:id')
  @Operation('End a login', { access: 'login', errors: { 404: 'You have no such login.' } })
  async endSession(@CurrentViewer() viewer: Viewer, @IdParam() id: string): Promise<void> {
    if (!(await this.sessions.end(viewer, id))) throw noSuch('login');
  }

  @Post('tokens')
  @Operation('Create an API token for a script', {
    access: 'login',
    status: 201,
    returns: NewApiTokenDto,
  })
  createToken(
    @CurrentViewer() viewer: Viewer,
    @JsonBody() input: ApiTokenInputDto,
  ): Promise<ApiToken> {
    return this.apiTokens.create(viewer, input);
  }

  @Get('tokens')
  @Operation('List your API tokens', { access: 'login', returns: ApiTokenListDto })
  listTokens(@CurrentViewer() viewer: Viewer): Promise<List<ApiToken>> {
    return this.apiTokens.list(viewer);
  }

  @Delete('tokens/:id')
  @Operation('Revoke an API token', { access: 'login', errors: { 404: 'You have no such token.' } })
  revokeToken(@CurrentViewer() viewer: Viewer, @IdParam() id: string): Promise<void> {
    return this.apiTokens.revoke(viewer, id);
  }

  private async withJournal(
    request: Request,
    { tokens, viewer }: SignedIn,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<Login> {
    // No guard has said who this is, and the DTOs show nothing without a viewer.
    request.user = viewer;
    return { ...tokens, user: await this.users.journalOf(viewer, range, selection) };
  }
}
