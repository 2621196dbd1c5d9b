import { Module } from '@nestjs/common';
import { BehaviorsRepository } from './behaviors.repository.js';

@Module({ providers: [BehaviorsRepository], exports: [BehaviorsRepository] })
export class BehaviorsRepositoryModule {}
