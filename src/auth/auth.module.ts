import { type MiddlewareConsumer, Module, type NestModule } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import cookieParser from 'cookie-parser';
import { HttpModule } from '../http/http.module.js';
import { StoreModule } from '../store/store.module.js';
import { UsersModule } from '../users/users.module.js';
import { AccessGuard } from './access.guard.js';
import { AccountController } from './account/account.controller.js';
import { AccountService } from './account/account.service.js';
import { OperatorService } from './account/operator.service.js';
import { ApiTokensRepository } from './api-tokens/api-tokens.repository.js';
import { ApiTokensService } from './api-tokens/api-tokens.service.js';
import { AuthController } from './auth.controller.js';
import { AuthService } from './auth.service.js';
import { BrowserLoginController } from './browser/browser-login.controller.js';
import { BrowserLoginService } from './browser/browser-login.service.js';
import { PasswordChecker } from './password-checker.js';
import { CodeChecker } from './second-factor/code-checker.js';
import { SecondFactorController } from './second-factor/second-factor.controller.js';
import { SecondFactorService } from './second-factor/second-factor.service.js';
import { SecondFactorsRepository } from './second-factor/second-factors.repository.js';
import { AccessTokens } from './sessions/access-tokens.js';
import { JwtStrategy } from './sessions/jwt.strategy.js';
import { SessionsRepository } from './sessions/sessions.repository.js';
import { SessionsService } from './sessions/sessions.service.js';
import { IdentitiesRepository } from './single-sign-on/identities.repository.js';
import { OidcProvider } from './single-sign-on/oidc-provider.js';
import { SignOnCookie } from './single-sign-on/sign-on-cookie.js';
import { SignOnController } from './single-sign-on/sign-on.controller.js';
import { SignOnService } from './single-sign-on/sign-on.service.js';
import { LoginFailuresRepository } from './throttling/login-failures.repository.js';
import { LoginThrottle } from './throttling/login-throttle.js';
import { RequestLimiter } from './throttling/request-limiter.js';

@Module({
  imports: [HttpModule, StoreModule, UsersModule],
  controllers: [
    AuthController,
    AccountController,
    BrowserLoginController,
    SecondFactorController,
    SignOnController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    AccessTokens,
    AccountService,
    ApiTokensRepository,
    ApiTokensService,
    AuthService,
    BrowserLoginService,
    CodeChecker,
    IdentitiesRepository,
    JwtStrategy,
    LoginFailuresRepository,
    LoginThrottle,
    OidcProvider,
    OperatorService,
    PasswordChecker,
    RequestLimiter,
    SecondFactorService,
    SecondFactorsRepository,
    SessionsRepository,
    SessionsService,
    SignOnCookie,
    SignOnService,
  ],
  exports: [SessionsRepository, LoginFailuresRepository],
})
export class AuthModule implements NestModule {
  configure(consumer: MiddlewareConsumer): void {
    consumer.apply(cookieParser()).forRoutes(BrowserLoginController, SignOnController);
  }
}
