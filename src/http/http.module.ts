import { Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE, DiscoveryModule } from '@nestjs/core';
import { ErrorFilter } from './errors/error.filter.js';
import { AnswerBudget } from './memory/answer-budget.js';
import { LargeAnswerInterceptor } from './memory/large-answer.interceptor.js';
import { RouteChecker } from './route-checker.js';
import { NotModifiedInterceptor } from './serialization/not-modified.interceptor.js';
import { SelectionInterceptor } from './serialization/selection.interceptor.js';
import { SerializerInterceptor } from './serialization/serializer.interceptor.js';
import { JsonBodyInterceptor } from './body/json-body.interceptor.js';
import { RequestValidationPipe } from './validation/request-validation.pipe.js';

@Module({
  imports: [DiscoveryModule],
  providers: [
    AnswerBudget,
    RouteChecker,
    // Outermost first.
    { provide: APP_INTERCEPTOR, useClass: NotModifiedInterceptor },
    { provide: APP_INTERCEPTOR, useClass: JsonBodyInterceptor },
    { provide: APP_INTERCEPTOR, useClass: LargeAnswerInterceptor },
    { provide: APP_INTERCEPTOR, useClass: SelectionInterceptor },
    { provide: APP_INTERCEPTOR, useClass: SerializerInterceptor },
    { provide: APP_PIPE, useClass: RequestValidationPipe },
    { provide: APP_FILTER, useClass: ErrorFilter },
  ],
  exports: [AnswerBudget],
})
export class HttpModule {}
