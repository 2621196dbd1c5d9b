import { Module } from '@nestjs/common';
import { FormerNamesRepository } from './former-names.repository.js';
import { ImportedNamesRepository } from './imported-names.repository.js';

@Module({
  providers: [FormerNamesRepository, ImportedNamesRepository],
  exports: [FormerNamesRepository, ImportedNamesRepository],
})
export class FormerNamesModule {}
