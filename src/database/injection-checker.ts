import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { DataSource, EntityManager, Repository } from 'typeorm';
import { OperatorError } from '../common/config/operator-error.js';
import { Database } from './database.js';

function isTypeOrmAccess(value: unknown): boolean {
  return [Repository, EntityManager, DataSource].some((type) => value instanceof type);
}

/** Stops the start if anything has been given a way to the data that goes round `Database`. */
@Injectable()
export class InjectionChecker implements OnModuleInit {
  constructor(private readonly discovery: DiscoveryService) {}

  onModuleInit(): void {
    for (const wrapper of [...this.discovery.getControllers(), ...this.discovery.getProviders()]) {
      const instance: unknown = wrapper.instance;
      if ([Database, DataSource, EntityManager].some((type) => instance instanceof type)) continue;
      if (!Object.values(Object(instance) as object).some(isTypeOrmAccess)) continue;
      throw new OperatorError(
        `${String(wrapper.name)} holds a TypeORM repository, manager or data source. On SQLite these share one connection, where another request's rollback would erase its writes. Inject Database, and use the manager that its read and write give you`,
      );
    }
  }
}
