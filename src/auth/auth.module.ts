import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { HttpModule } from '../http/http.module.js';
import { UsersModule } from '../users/users.module.js';
import { AccessGuard } from './access.guard.js';
import { AccountController } from './account.controller.js';
import { ApiTokensRepository } from './api-tokens/api-tokens.repository.js';
import { ApiTokensService } from './api-tokens/api-tokens.service.js';
import { AuthController } from './auth.controller.js';
import { AuthService } from './auth.service.js';
import { AccessTokens } from './sessions/access-tokens.js';
import { JwtStrategy } from './sessions/jwt.strategy.js';
import { SessionsRepository } from './sessions/sessions.repository.js';
import { SessionsService } from './sessions/sessions.service.js';
import { LoginFailuresRepository } from './throttling/login-failures.repository.js';
import { LoginThrottle } from './throttling/login-throttle.js';
import { RequestLimiter } from './throttling/request-limiter.js';

@Module({
  imports: [HttpModule, UsersModule],
  controllers: [AuthController, AccountController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    AccessTokens,
    ApiTokensService,
    AuthService,
    ApiTokensRepository,
    LoginFailuresRepository,
    SessionsRepository,
    JwtStrategy,
    LoginThrottle,
    RequestLimiter,
    SessionsService,
  ],
  exports: [SessionsRepository, LoginFailuresRepository],
})
export class AuthModule {}
