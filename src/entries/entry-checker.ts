import { Injectable } from '@nestjs/common';
import { parseMoment, problemWithMoment } from '../common/time/moment.js';
import { Zone } from '../common/time/zone.js';
import { PARENTS } from '../database/entities/entry.entity.js';
import { FieldErrors } from '../http/errors/errors.js';
import type { ViewerContext } from '../http/viewer.js';
import { ParentFinder } from '../store/parent-finder.js';
import type { EntryBody } from './entries.dto.js';
import { JOURNAL_MESSAGES } from '../journal/journal.messages.js';

/** Finds what is wrong with entries that only the journal or the user's zone can show. */
@Injectable()
export class EntryChecker {
  constructor(private readonly parents: ParentFinder) {}

  /** Throws them. With `earlier` errors, nothing will be stored, and so nothing is locked. */
  async check(ctx: ViewerContext, body: EntryBody, earlier?: FieldErrors): Promise<void> {
    const errors = earlier ?? new FieldErrors();
    const purpose = earlier ? 'read' : 'write';
    const inputs = [body].flat();
    const pathOf = (index: number, field: string): string =>
      Array.isArray(body) ? `${index}.${field}` : field;
    const zone = new Zone(ctx.viewer.timeZone);
    inputs.forEach((input, index) => {
      const moment = parseMoment(input.occurredAt, zone);
      const problem = moment && problemWithMoment(moment);
      if (problem) errors.add(pathOf(index, 'occurredAt'), problem);
    });
    for (const parent of PARENTS) {
      for (const index of await this.parents.findUnusable(ctx, parent, inputs, purpose)) {
        errors.add(pathOf(index, `${parent}Id`), JOURNAL_MESSAGES[`${parent}NotUsable`]());
      }
    }
    errors.throwIfAny();
  }
}
