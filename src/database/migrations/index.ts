import { CreateJournal1797600000000 } from './1797600000000-create-journal.js';
import { CreateAccess1797600000001 } from './1797600000001-create-access.js';
import { AddGoalPeriodsAndPlans1797700000000 } from './1797700000000-add-goal-periods-and-plans.js';
import { MarkWhatIsUnknown1797700000001 } from './1797700000001-mark-what-is-unknown.js';
import { CreateUpkeep1797700000002 } from './1797700000002-create-upkeep.js';
import { CreateChangeLog1797700000003 } from './1797700000003-create-change-log.js';
import { CreateImports1797700000004 } from './1797700000004-create-imports.js';
import { CreateSafeguards1797700000005 } from './1797700000005-create-safeguards.js';
import { CreateReminders1798100000000 } from './1798100000000-create-reminders.js';
import { CreateChannels1798100000001 } from './1798100000001-create-channels.js';
import { AddAmounts1798100000002 } from './1798100000002-add-amounts.js';
import { AddLanguage1798100000003 } from './1798100000003-add-language.js';

/** Oldest first. Never edit one that was released: add another. */
export const MIGRATIONS = [
  CreateJournal1797600000000,
  CreateAccess1797600000001,
  AddGoalPeriodsAndPlans1797700000000,
  MarkWhatIsUnknown1797700000001,
  CreateUpkeep1797700000002,
  CreateChangeLog1797700000003,
  CreateImports1797700000004,
  CreateSafeguards1797700000005,
  CreateReminders1798100000000,
  CreateChannels1798100000001,
  AddAmounts1798100000002,
  AddLanguage1798100000003,
];
