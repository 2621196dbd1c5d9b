import { Body, Controller, Delete, Post, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Settings } from '../../common/config/settings.js';
import { appPathUnder } from '../../http/paths.js';
import { Access } from '../../http/routes/access.decorator.js';
import { ApiErrors, Returns, ReturnsNothing } from '../../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import { UserInputDto } from '../../users/users.dto.js';
import { PROOF_ERRORS, ProofDto } from '../account.dto.js';
import { BROWSER_LOGIN, BrowserLoginDto } from '../browser/browser-login.dto.js';
import { type BrowserLogin, BrowserLoginService } from '../browser/browser-login.service.js';
import { BROWSER_ROUTES } from '../browser/page-cookie.js';
import { type Client, CurrentClient } from '../client.js';
import { OidcProvider } from './oidc-provider.js';
import { SignOnCookie } from './sign-on-cookie.js';
import {
  IdentifiedDto,
  ProviderUrlDto,
  SignOnCallbackDto,
  SignOnLoginDto,
  SignOnRemovalDto,
  SignOnStartDto,
} from './sign-on.dto.js';
import { SignOnService } from './sign-on.service.js';

const PROVIDER_ERRORS = { 404: 'The server has no single sign-on.', 503: 'The provider is down.' };
const NO_COOKIE = { 400: 'The cookie of the step before is missing, or over ten minutes old.' };

/**
 * `start` and `callback` leave an identity in a cookie, and one of the other routes spends it.
 * No other origin can call them with the cookie, since each needs a JSON body or a token.
 */
@Controller(`${BROWSER_ROUTES}/sso`)
@ApiTags('Single sign-on')
@Access('login')
export class SignOnController {
  constructor(
    private readonly provider: OidcProvider,
    private readonly signOn: SignOnService,
    private readonly cookie: SignOnCookie,
    private readonly browserLogins: BrowserLoginService,
    private readonly settings: Settings,
  ) {}

  @Post('start')
  @Access('public')
  @ApiOperation({
    summary: 'Begin a sign-in at the provider',
    description: 'The provider sends the browser back to the web app, with a query for `callback`.',
  })
  @ApiErrors(PROVIDER_ERRORS)
  @Returns(200, ProviderUrlDto, 'Where to go. A cookie binds the sign-in to this browser.')
  async start(
    @Body() { fresh = false }: SignOnStartDto,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ProviderUrlDto> {
    const { url, attempt } = await this.provider.begin(this.appUrlFor(response.req), fresh);
    this.cookie.set(response, 'attempt', attempt);
    return { url };
  }

  @Post('callback')
  @Access('public')
  @ApiOperation({ summary: "Check the provider's answer" })
  @ApiErrors(NO_COOKIE, PROVIDER_ERRORS, {
    401: 'The provider said no, or its answer is not valid.',
  })
  @Returns(200, IdentifiedDto, 'The cookie now holds the identity. Nobody is logged in yet.')
  async callback(
    @Body() { query }: SignOnCallbackDto,
    @Res({ passthrough: true }) response: Response,
  ): Promise<IdentifiedDto> {
    const attempt = this.cookie.read(response.req, 'attempt');
    const { name, ...identified } = await this.provider.finish(attempt, query);
    this.cookie.set(response, 'identified', identified);
    return { name, hasAccount: (await this.signOn.userOf(identified)) !== null };
  }

  @Post('login')
  @Access('public')
  @ApiOperation({ summary: "Log in to the identity's account" })
  @ApiErrors(NO_COOKIE, {
    401: 'The account has a second factor, and `code` is missing or wrong.',
    403: 'The identity has no account.',
    429: 'Too many wrong codes.',
  })
  @Returns(200, BrowserLoginDto, BROWSER_LOGIN)
  async login(
    @Body() { code }: SignOnLoginDto,
    @CurrentClient() client: Client,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BrowserLogin> {
    const signedIn = await this.cookie.spend(response, (identity) =>
      this.signOn.login(identity, code, client),
    );
    return this.browserLogins.begin(response, signedIn);
  }

  @Post('register')
  @Access('public')
  @ApiOperation({ summary: 'Create an account for the identity, with no password, and log in' })
  @ApiErrors(NO_COOKIE, {
    403: 'Registration is closed.',
    409: 'The username is taken, or the identity has an account.',
  })
  @Returns(201, BrowserLoginDto, BROWSER_LOGIN)
  async register(
    @Body() input: UserInputDto,
    @CurrentClient() client: Client,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BrowserLogin> {
    const signedIn = await this.cookie.spend(response, (identity) =>
      this.signOn.register(identity, input, client),
    );
    return this.browserLogins.begin(response, signedIn);
  }

  @Post('confirm')
  @ApiOperation({
    summary: 'Let the sign-in stand in for a password',
    description:
      'For an account that has none: in this login, for five minutes. Start with `fresh`.',
  })
  @ApiErrors(NO_COOKIE, { 403: 'The identity is not yours, or its sign-in was not fresh.' })
  @ReturnsNothing('This login is confirmed.')
  confirm(
    @CurrentViewer() viewer: Viewer,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    return this.cookie.spend(response, (identity) => this.signOn.confirm(viewer, identity));
  }

  @Post('connection')
  @ApiOperation({ summary: 'Connect the identity to your account' })
  @ApiErrors(NO_COOKIE, PROOF_ERRORS, { 409: 'Your account or the identity is connected already.' })
  @ReturnsNothing('The identity can log in to your account.')
  connect(
    @CurrentViewer() viewer: Viewer,
    @Body() proof: ProofDto,
    @CurrentClient() client: Client,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    return this.cookie.spend(response, (identity) =>
      this.signOn.connect(viewer, identity, proof, client),
    );
  }

  @Delete('connection')
  @ApiOperation({ summary: 'Disconnect your account from its identity' })
  @ApiErrors(PROOF_ERRORS, { 409: 'The account has no password.' })
  @ReturnsNothing('No identity can log in to your account.')
  disconnect(
    @CurrentViewer() viewer: Viewer,
    @Body() input: SignOnRemovalDto,
    @CurrentClient() client: Client,
  ): Promise<void> {
    return this.signOn.disconnect(viewer, input, client);
  }

  /** A false header misleads only its sender, since the provider takes only addresses that it knows. */
  private appUrlFor(request: Request): string {
    const { publicOrigin, basePath } = this.settings;
    const origin = publicOrigin ?? request.get('Origin') ?? `${request.protocol}://${request.host}`;
    return origin + appPathUnder(basePath);
  }
}
