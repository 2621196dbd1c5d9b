import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { newRecord } from '../database/entities/columns.js';
import { PARENTS } from '../database/entities/entry.entity.js';
import {
  problemWithBehaviorId,
  type ReminderRecord,
} from '../database/entities/reminder.entity.js';
import type { Lock } from '../database/queries/query.js';
import { InvalidInput, noSuch } from '../http/errors/errors.js';
import { assertUnchanged, type Conditional } from '../http/preconditions/if-match.js';
import type { List } from '../http/serialization/envelope.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { JournalWriter } from '../store/journal-writer.js';
import { ParentFinder } from '../store/parent-finder.js';
import { RemindersRepository, type Subject } from '../store/reminders.repository.js';
import {
  BLANK_REMINDER,
  type ReminderInputDto,
  type ReminderPatchDto,
  versionOfReminder,
} from './reminders.dto.js';
import { JOURNAL_MESSAGES } from '../journal/journal.messages.js';

@Injectable()
export class RemindersService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly reminders: RemindersRepository,
    private readonly parents: ParentFinder,
  ) {}

  async list(viewer: Viewer): Promise<List<ReminderRecord>> {
    return { items: await this.database.readAs(viewer, (ctx) => this.reminders.find(ctx)) };
  }

  get(viewer: Viewer, id: string): Promise<ReminderRecord> {
    return this.database.readAs(viewer, (ctx) => this.find(ctx, id));
  }

  create(viewer: Viewer, input: ReminderInputDto, options: WriteQuery): Promise<ReminderRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const reminder = { ...newRecord(), ...BLANK_REMINDER, ...input };
      await this.checkSubject(ctx, reminder);
      await this.reminders.insert(ctx, [reminder]);
      return this.find(ctx, reminder.id);
    });
  }

  update(
    viewer: Viewer,
    id: string,
    changes: ReminderPatchDto,
    options: Conditional,
  ): Promise<ReminderRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const stored = await this.findToChange(ctx, id, options);
      await this.checkSubject(ctx, { ...stored, ...changes });
      await this.reminders.update(ctx, stored, changes);
      return this.find(ctx, id);
    });
  }

  remove(viewer: Viewer, id: string, options: Conditional): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.reminders.delete(ctx, [await this.findToChange(ctx, id, options)]);
    });
  }

  private async checkSubject(ctx: ViewerContext, subject: Subject): Promise<void> {
    const problem = problemWithBehaviorId(subject);
    if (problem) throw InvalidInput.at('behaviorId', problem);
    for (const parent of PARENTS) {
      const reference = { [`${parent}Id`]: subject[`${parent}Id`] ?? undefined };
      if ((await this.parents.findUnusable(ctx, parent, [reference])).length > 0)
        throw InvalidInput.at(`${parent}Id`, JOURNAL_MESSAGES[`${parent}NotUsable`]());
    }
  }

  /** With a lock, because the scheduler writes to it too. */
  private async findToChange(
    ctx: ViewerContext,
    id: string,
    options: Conditional,
  ): Promise<ReminderRecord> {
    const reminder = await this.find(ctx, id, 'FOR UPDATE');
    assertUnchanged(options, versionOfReminder(reminder));
    return reminder;
  }

  private async find(ctx: ViewerContext, id: string, lock?: Lock): Promise<ReminderRecord> {
    const [reminder] = await this.reminders.find(ctx, { id }, lock);
    if (!reminder) throw noSuch('reminder');
    return reminder;
  }
}
