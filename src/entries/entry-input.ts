import type { Type } from '@nestjs/common';
import { FieldErrors, InvalidInput } from '../http/errors/errors.js';
import { checkBody } from '../http/validation/request-validation.pipe.js';
import type { Viewer } from '../http/viewer.js';
import { MINUTE, type Moment } from '../time/day.js';
import { parseIsoTime, problemWithMoment, toMoment } from '../time/moment.js';
import { Zone } from '../time/zone.js';
import { EntryInputDto, EntryPatchDto, MAX_BATCH } from './entries.dto.js';
import type { EntryContent } from './entry-rows.js';

export type Parent = 'trigger' | 'behavior';
export const PARENTS: Parent[] = ['trigger', 'behavior'];

/** One entry as it was sent. Its parents and time are left out where they were bad. */
export interface SentEntry {
  /** What its error paths start with. */
  prefix: string;
  input: EntryInputDto;
  content: Partial<EntryContent>;
  moment?: Moment;
  /** The time came with an offset of its own, and not in UTC or without one. */
  statesOffset?: boolean;
  trigger: { id?: string; name?: string };
  behavior: { id?: string; name?: string };
}

/**
 * An edit form sends the time back in UTC, often without its seconds. That does not say that the
 * entry happened somewhere else, so it keeps its offset, and with it its day.
 */
export function momentAfterEdit(stored: Moment, { moment, statesOffset }: SentEntry): Moment {
  const { instant, utcOffset } = moment ?? stored;
  const isSameMinute = Math.floor(instant / MINUTE) === Math.floor(stored.instant / MINUTE);
  return { instant, utcOffset: isSameMinute && !statesOffset ? stored.utcOffset : utcOffset };
}

/**
 * Checks request bodies without throwing yet, so that one 422 can also list the ids that turn out
 * to be unusable.
 */
export class EntryInput {
  readonly errors = new FieldErrors();
  private readonly zone: Zone;

  constructor(viewer: Viewer) {
    this.zone = new Zone(viewer.timeZone);
  }

  whole(body: unknown): SentEntry {
    return this.check(EntryInputDto, body);
  }

  patch(body: unknown): SentEntry {
    return this.check(EntryPatchDto, body);
  }

  batch(body: unknown): SentEntry[] {
    if (!Array.isArray(body) || body.length > MAX_BATCH) {
      throw InvalidInput.at('body', `must be an array of at most ${MAX_BATCH} entries`);
    }
    return body.map((item, index) => this.check(EntryInputDto, item, String(index)));
  }

  private check(dto: Type<EntryInputDto>, body: unknown, path?: string): SentEntry {
    const input = checkBody(dto, body, this.errors, path);
    const prefix = path === undefined ? '' : `${path}.`;
    const { triggerId, triggerName, behaviorId, behaviorName, occurredAt, ...content } = input;
    const sent: SentEntry = { prefix, input, content, trigger: {}, behavior: {} };
    if (this.errors.byPath.has(path ?? 'body')) return sent;

    const ifGood = (field: string, value: string | undefined): string | undefined =>
      this.errors.byPath.has(prefix + field) ? undefined : value;
    const given = { trigger: [triggerId, triggerName], behavior: [behaviorId, behaviorName] };
    for (const parent of PARENTS) {
      const [id, name] = given[parent];
      if (id !== undefined && name !== undefined) {
        this.errors.add(`${prefix}${parent}Name`, `must not be given together with ${parent}Id`);
      } else if (id === undefined && name === undefined && dto !== EntryPatchDto) {
        this.errors.add(`${prefix}${parent}Id`, `is required, unless ${parent}Name is given`);
      }
      sent[parent] = { id: ifGood(`${parent}Id`, id), name: ifGood(`${parent}Name`, name) };
    }

    const written = typeof occurredAt === 'string' ? parseIsoTime(occurredAt) : undefined;
    sent.moment = written && toMoment(written, this.zone);
    sent.statesOffset = typeof written?.offset === 'number';
    const problem = sent.moment && problemWithMoment(sent.moment);
    if (problem) this.errors.add(`${prefix}occurredAt`, problem);
    return sent;
  }
}
