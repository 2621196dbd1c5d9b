import { Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { ErrorFilter } from './errors/error.filter.js';
import { JsonBodyInterceptor } from './validation/json-body.interceptor.js';
import { AnswerBudget } from './memory/answer-budget.js';
import { LargeAnswerInterceptor } from './memory/large-answer.interceptor.js';
import { NotModifiedInterceptor } from './serialization/not-modified.interceptor.js';
import { InputPipe } from './validation/request-validation.pipe.js';
import { SerializerInterceptor } from './serialization/serializer.interceptor.js';

@Module({
  providers: [
    AnswerBudget,
    // Outermost first.
    { provide: APP_INTERCEPTOR, useClass: NotModifiedInterceptor },
    { provide: APP_INTERCEPTOR, useClass: JsonBodyInterceptor },
    { provide: APP_INTERCEPTOR, useClass: LargeAnswerInterceptor },
    { provide: APP_INTERCEPTOR, useClass: SerializerInterceptor },
    { provide: APP_PIPE, useClass: InputPipe },
    { provide: APP_FILTER, useClass: ErrorFilter },
  ],
  exports: [AnswerBudget],
})
export class HttpModule {}
