import { ApiToken } from './api-token.entity.js';
import { ArchivedBehavior } from './archived-behavior.entity.js';
import { BackupSchedule } from './backup-schedule.entity.js';
import { Behavior } from './behavior.entity.js';
import { Change } from './change.entity.js';
import { Channel } from './channel.entity.js';
import { Delivery } from './delivery.entity.js';
import { EarlierGoal } from './earlier-goal.entity.js';
import { Entry } from './entry.entity.js';
import { FormerName } from './former-name.entity.js';
import { Goal } from './goal.entity.js';
import { IdempotencyKey } from './idempotency-key.entity.js';
import { Identity } from './identity.entity.js';
import { Import } from './import.entity.js';
import { ImportedName } from './imported-name.entity.js';
import { ImportedRecord } from './imported-record.entity.js';
import { LoginFailure } from './login-failure.entity.js';
import { Plan } from './plan.entity.js';
import { PushKey } from './push-key.entity.js';
import { RecoveryCode } from './recovery-code.entity.js';
import { RefreshToken } from './refresh-token.entity.js';
import { Reminder } from './reminder.entity.js';
import { Revision } from './revision.entity.js';
import { SecondFactor } from './second-factor.entity.js';
import { Session } from './session.entity.js';
import { Skip } from './skip.entity.js';
import { TrashItem } from './trash-item.entity.js';
import { TrashedEntry } from './trashed-entry.entity.js';
import { TrashedParent } from './trashed-parent.entity.js';
import { Trigger } from './trigger.entity.js';
import { Unit } from './unit.entity.js';
import { Usage } from './usage.entity.js';
import { User } from './user.entity.js';

/** A journal, with its trash, its imports and its log for sync. */
export const JOURNAL_ENTITIES = [
  Trigger,
  Behavior,
  Unit,
  Goal,
  EarlierGoal,
  Skip,
  Plan,
  Reminder,
  ArchivedBehavior,
  FormerName,
  Entry,
  TrashItem,
  TrashedParent,
  TrashedEntry,
  Import,
  ImportedRecord,
  ImportedName,
  Revision,
  Change,
];

/** Each comes after those that it refers to: a restore fills the tables in this order. */
export const ENTITIES = [
  User,
  ...JOURNAL_ENTITIES,
  Usage,
  Session,
  RefreshToken,
  ApiToken,
  IdempotencyKey,
  LoginFailure,
  SecondFactor,
  RecoveryCode,
  Identity,
  BackupSchedule,
  Channel,
  Delivery,
  PushKey,
];
