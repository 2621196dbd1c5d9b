import { Module } from '@nestjs/common';
import { BehaviorsRepository } from './behaviors.repository.js';
import { ChangesRepository } from './changes.repository.js';
import { ChannelsRepository } from './channels.repository.js';
import { EntriesRepository } from './entries.repository.js';
import { FormerNamesRepository } from './former-names.repository.js';
import { GoalsRepository } from './goals.repository.js';
import { ImportedNamesRepository } from './imported-names.repository.js';
import { JournalWriter } from './journal-writer.js';
import { ParentFinder } from './parent-finder.js';
import { PlansRepository } from './plans.repository.js';
import { Quota } from './quota/quota.js';
import { UsageRepository } from './quota/usage.repository.js';
import { RecordMerger } from './record-merger.js';
import { RemindersRepository } from './reminders.repository.js';
import { MarksRepository } from './trash/marks.repository.js';
import { TrashWriter } from './trash/trash-writer.js';
import { TrashRepository } from './trash/trash.repository.js';
import { TrashedMarks } from './trash/trashed-marks.js';
import { TrashedNames } from './trash/trashed-names.js';
import { TriggersRepository } from './triggers.repository.js';
import { UnitsRepository } from './units.repository.js';
import { UsersRepository } from './users.repository.js';

const SHARED = [
  BehaviorsRepository,
  ChangesRepository,
  ChannelsRepository,
  EntriesRepository,
  FormerNamesRepository,
  GoalsRepository,
  ImportedNamesRepository,
  JournalWriter,
  TrashedMarks,
  TrashedNames,
  ParentFinder,
  PlansRepository,
  RemindersRepository,
  TrashWriter,
  TrashRepository,
  TriggersRepository,
  UnitsRepository,
  UsageRepository,
  RecordMerger,
  UsersRepository,
];

/** One module, since an entry creates its trigger, and a trigger deletes its entries. */
@Module({ providers: [...SHARED, MarksRepository, Quota], exports: SHARED })
export class StoreModule {}
