import { Behavior } from '../../database/entities/behavior.entity.js';
import type { Timestamped } from '../../database/entities/columns.js';
import {
  BLANK_ENTRY,
  Entry,
  ENTRY_CONTENT_FIELDS,
  type EntryContent,
  type EntryTime,
  type Parent,
} from '../../database/entities/entry.entity.js';
import type { Goal, GoalSettings } from '../../database/entities/goal.entity.js';
import type { Plan } from '../../database/entities/plan.entity.js';
import { Trigger } from '../../database/entities/trigger.entity.js';
import type { User } from '../../database/entities/user.entity.js';
import { columnRule } from '../../http/validation/column-rule.js';
import { type FieldRule, normalise, problemWith } from '../../http/validation/field-rule.js';
import { fold } from '../../text/fold.js';
import { problemWithMoment, toMoment, type WrittenTime } from '../../time/moment.js';
import type { Findings } from './findings.js';
import type { ImportOptions } from './import-options.js';
import { assertRoomFor, MAX_CELLS, MAX_ENTRIES, MAX_ROWS, tooMany } from './limits.js';

export interface ParentDraft {
  fields: { name: string } & Partial<
    Pick<Trigger, 'description' | 'category' | 'archived' | 'placeholder'> &
      Pick<Behavior, 'type'> &
      Timestamped
  >;
  /** Its id on the server that exported it. */
  sourceId?: string;
  goal?: Pick<Goal, 'goal'> & Partial<GoalSettings>;
  skips?: string[];
  plan?: Pick<Plan, 'note' | 'since'> & { behavior: ParentDraft };
  formerNames?: string[];
}

export interface EntryDraft {
  trigger: ParentDraft;
  behavior: ParentDraft;
  moment: EntryTime;
  content: EntryContent;
  /** The same for this row in every later file from the same source. */
  importKey: string;
  timestamps?: Partial<Timestamped>;
}

/** Names the place in the file where a field's value stands. */
export type Where = (field: string) => string;

const NAME_RULES = { trigger: columnRule(Trigger, 'name'), behavior: columnRule(Behavior, 'name') };
const CONTENT_RULES = new Map(
  ENTRY_CONTENT_FIELDS.map((field) => [field, columnRule(Entry, field)]),
);

/** What a file holds, checked by the API's own rules. Every reader fills one; nothing is stored. */
export class Draft {
  readonly parents: Record<Parent, ParentDraft[]> = { trigger: [], behavior: [] };
  readonly entries: EntryDraft[] = [];
  settings: Partial<Pick<User, 'timeZone' | 'dayStartHour' | 'weekStart'>> = {};
  private readonly seen = { rows: 0, cells: 0, entries: 0, skips: 0, formerNames: 0 };
  private readonly byName = {
    trigger: new Map<string, ParentDraft>(),
    behavior: new Map<string, ParentDraft>(),
  };

  constructor(
    readonly options: ImportOptions,
    readonly findings: Findings,
  ) {}

  /** The normalised value, or undefined if it is absent or has been noted as bad. */
  check(rule: FieldRule, raw: unknown, where: Where, field: string): unknown {
    const value = normalise(rule, raw);
    const problem = problemWith(rule, value);
    if (problem === undefined) return value;
    this.findings.problem(where(field), problem);
    return undefined;
  }

  /** For the whole upload, however many files it unpacks into. */
  countRow(cells: number): void {
    this.seen.rows++;
    this.seen.cells += cells;
    if (this.seen.rows > MAX_ROWS) throw tooMany('rows, blank ones included', MAX_ROWS);
    if (this.seen.cells > MAX_CELLS)
      throw tooMany("cells, up to each row's last filled one", MAX_CELLS);
  }

  /** Before its items are checked, so that too long a list is refused at once. */
  countList(list: 'skips' | 'formerNames', length: number): void {
    this.seen[list] += length;
    assertRoomFor(this.seen.skips, this.seen.formerNames);
  }

  addParent(kind: Parent, parent: ParentDraft): ParentDraft {
    this.parents[kind].push(parent);
    if (this.parents[kind].length > MAX_ENTRIES) throw tooMany(`${kind}s`);
    return parent;
  }

  /** The one parent of that name in this file, in whatever letter case. */
  named(kind: Parent, written: string, where: Where): ParentDraft | undefined {
    const name = this.check(NAME_RULES[kind], written, where, kind);
    if (typeof name !== 'string') return undefined;
    const key = fold(name);
    const parent = this.byName[kind].get(key) ?? this.addParent(kind, { fields: { name } });
    this.byName[kind].set(key, parent);
    return parent;
  }

  /** The trigger for entries from an app that records no cue. */
  placeholder(name: string, where: Where): ParentDraft | undefined {
    const trigger = this.named('trigger', name, where);
    if (trigger) trigger.fields.placeholder = true;
    return trigger;
  }

  moment(time: WrittenTime | undefined, where: Where): EntryTime | undefined {
    const moment = time && toMoment(time, this.options.zone);
    const problem = moment && problemWithMoment(moment);
    if (problem) this.findings.problem(where('occurredAt'), problem);
    return moment && { ...moment, timeKnown: !time.isDateOnly };
  }

  content(raw: Partial<Record<string, unknown>>, where: Where): EntryContent {
    const content: Record<string, unknown> = { ...BLANK_ENTRY };
    for (const [field, rule] of CONTENT_RULES) {
      content[field] = this.check(rule, raw[field], where, field) ?? content[field];
    }
    return content as EntryContent;
  }

  /** A part is undefined only where a problem has been noted, and then nothing will be stored. */
  addEntry(entry: Partial<EntryDraft> & Pick<EntryDraft, 'content' | 'importKey'>): void {
    this.seen.entries++;
    if (this.seen.entries > MAX_ENTRIES) throw tooMany('entries');
    if (entry.trigger && entry.behavior && entry.moment) this.entries.push(entry as EntryDraft);
  }
}
