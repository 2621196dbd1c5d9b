import { Module } from '@nestjs/common';
import { BehaviorsRepository } from './behaviors.repository.js';
import { ChangesRepository } from './changes.repository.js';
import { EntriesRepository } from './entries.repository.js';
import { FormerNamesRepository } from './former-names.repository.js';
import { GoalsRepository } from './goals.repository.js';
import { ImportedNamesRepository } from './imported-names.repository.js';
import { JournalWriter } from './journal-writer.js';
import { ParentFinder } from './parent-finder.js';
import { PlansRepository } from './plans.repository.js';
import { Quota } from './quota/quota.js';
import { UsageRepository } from './quota/usage.repository.js';
import { MarksKeeper } from './trash/marks-keeper.js';
import { MarksRepository } from './trash/marks.repository.js';
import { NameKeeper } from './trash/name-keeper.js';
import { TrashKeeper } from './trash/trash-keeper.js';
import { TrashRepository } from './trash/trash.repository.js';
import { TriggersRepository } from './triggers.repository.js';
import { UseMover } from './use-mover.js';
import { UsersRepository } from './users.repository.js';

const SHARED = [
  BehaviorsRepository,
  ChangesRepository,
  EntriesRepository,
  FormerNamesRepository,
  GoalsRepository,
  ImportedNamesRepository,
  JournalWriter,
  MarksKeeper,
  NameKeeper,
  ParentFinder,
  PlansRepository,
  TrashKeeper,
  TrashRepository,
  TriggersRepository,
  UsageRepository,
  UseMover,
  UsersRepository,
];

/** One module, since an entry creates its trigger, and a trigger deletes its entries. */
@Module({ providers: [...SHARED, MarksRepository, Quota], exports: SHARED })
export class StoreModule {}
