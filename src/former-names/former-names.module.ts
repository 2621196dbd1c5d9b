import { Module } from '@nestjs/common';
import { FormerNamesRepository } from './former-names.repository.js';

@Module({ providers: [FormerNamesRepository], exports: [FormerNamesRepository] })
export class FormerNamesModule {}
