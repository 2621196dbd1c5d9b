import { merged } from '../common/collections/merged.js';
import { Behavior } from '../database/entities/behavior.entity.js';
import type { Timestamped } from '../database/entities/columns.js';
import type { GoalWithHistory } from '../database/entities/earlier-goal.entity.js';
import {
  BLANK_ENTRY,
  Entry,
  ENTRY_CONTENT_FIELDS,
  type EntryContent,
  type EntryTime,
  type Parent,
} from '../database/entities/entry.entity.js';
import type { Goal } from '../database/entities/goal.entity.js';
import type { Plan } from '../database/entities/plan.entity.js';
import type { ReminderSettings } from '../database/entities/reminder.entity.js';
import { Trigger } from '../database/entities/trigger.entity.js';
import type { UnitSettings } from '../database/entities/unit.entity.js';
import type { User } from '../database/entities/user.entity.js';
import type { CellsDto } from '../http/errors/cells.dto.js';
import { columnRule } from '../http/fields/column-rule.js';
import { type FieldRule, normalise, problemWith } from '../http/fields/field-rule.js';
import { fold } from '../common/text/fold.js';
import { freeName } from '../common/text/names.js';
import { DAY, type Day, formatDay, problemWithStoredDay } from '../common/time/day.js';
import { problemWithMoment, toMoment, type WrittenTime } from '../common/time/moment.js';
import type { Findings } from './findings.js';
import type { ImportOptions } from './import-options.js';
import type { ColumnDto } from './import-report.dto.js';
import { IMPORT_MESSAGES } from './import.messages.js';
import {
  assertRoomFor,
  fileTooLarge,
  type LimitedList,
  MAX_CELLS,
  MAX_ENTRIES,
  MAX_FILE_BYTES,
  MAX_ROWS,
  tooMany,
  tooManyEntries,
} from './limits.js';
import { LIMIT_MESSAGES } from './limits.messages.js';
import type { Place } from './place.js';
import { followedBy } from './wording.js';

export interface ParentDraft {
  fields: { name: string } & Partial<
    Pick<Trigger, 'description' | 'category' | 'archived' | 'placeholder'> &
      Pick<Behavior, 'type'> &
      Timestamped
  >;
  /** Its id on the server that exported it. */
  sourceId?: string;
  /** An option named it, for rows that earlier imports may have put elsewhere. */
  isChosen?: true;
  goal?: Pick<Goal, 'goal'> & Partial<GoalWithHistory>;
  unit?: UnitSettings;
  /** The last day for which the file has an amount, even one of 0 that makes no entry. */
  lastRecordedDay?: Day;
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
  /** The keys that earlier releases, which read the row differently, stored it with. */
  formerKeys?: string[];
  /** What the file calls the mood. */
  moodWord?: string;
  timestamps?: Partial<Timestamped>;
}

export interface ReminderDraft {
  trigger?: ParentDraft;
  behavior?: ParentDraft;
  fields: ReminderSettings & Partial<Timestamped>;
}

/** The place in the file where a field's value stands. */
export type Where = (field: string) => Place;

const NAME_RULES = { trigger: columnRule(Trigger, 'name'), behavior: columnRule(Behavior, 'name') };
const CONTENT_RULES = new Map(
  ENTRY_CONTENT_FIELDS.map((field) => [field, columnRule(Entry, field)]),
);

export const LONGEST_NOTE = columnRule(Entry, 'description').maxLength as number;
const DESCRIPTION = columnRule(Behavior, 'description');
const MOST_NAMESAKES = 20;
const TOO_MANY = {
  trigger: LIMIT_MESSAGES.fileHasTooManyTriggers,
  behavior: LIMIT_MESSAGES.fileHasTooManyBehaviors,
};

/** What a file holds, checked by the API's own rules. Every reader fills one; nothing is stored. */
export class Draft {
  readonly parents: Record<Parent, ParentDraft[]> = { trigger: [], behavior: [] };
  readonly entries: EntryDraft[] = [];
  readonly reminders: ReminderDraft[] = [];
  readonly columns: ColumnDto[] = [];
  cells: CellsDto | undefined;
  /** Entries that stand in several of its tables, and are in `entries` once. */
  repeatedEntries = 0;
  settings: Partial<Pick<User, 'timeZone' | 'dayStartHour' | 'weekStart'>> = {};
  private readonly seen = {
    bytes: 0,
    characters: 0,
    rows: 0,
    cells: 0,
    impliedCells: 0,
    entries: 0,
    skips: 0,
    formerNames: 0,
    earlierGoals: 0,
  };
  private readonly namesakes = new Map<string, number>();
  private readonly skipped = new Map<ParentDraft, Set<string>>();
  private readonly byName = {
    trigger: new Map<string, ParentDraft>(),
    behavior: new Map<string, ParentDraft>(),
  };

  constructor(
    readonly options: ImportOptions,
    public findings: Findings,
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
  countRows(rows: number, cellsInEach: number): void {
    this.seen.rows += rows;
    this.seen.cells += rows * cellsInEach;
    if (this.seen.rows > MAX_ROWS) throw tooMany(LIMIT_MESSAGES.fileHasTooManyRows, MAX_ROWS);
    if (this.seen.cells > MAX_CELLS)
      throw tooMany(LIMIT_MESSAGES.fileHasTooManyWrittenCells, MAX_CELLS);
  }

  /** For cells that a file does not write out: those of a merge, or the empty ones of a grid. */
  countImpliedCells(cells: number): void {
    this.seen.impliedCells += cells;
    if (this.seen.impliedCells > MAX_CELLS)
      throw tooMany(LIMIT_MESSAGES.fileHasTooManyCells, MAX_CELLS);
  }

  /** Before any is unpacked. The zip reader holds each file to its stated size. */
  countUnpacked(files: { size: number }[]): void {
    for (const { size } of files) this.seen.bytes += size;
    if (this.seen.bytes > MAX_FILE_BYTES) throw fileTooLarge();
  }

  /** For text that a file stores once and uses many times. */
  countText(characters: number): void {
    this.seen.characters += characters;
    if (this.seen.characters > MAX_FILE_BYTES) throw fileTooLarge();
  }

  /** Before its items are checked, so that too long a list is refused at once. */
  countList(list: LimitedList, length: number): void {
    this.seen[list] += length;
    assertRoomFor(list, this.seen[list]);
  }

  addParent(kind: Parent, parent: ParentDraft): ParentDraft {
    this.parents[kind].push(parent);
    if (this.parents[kind].length > MAX_ENTRIES) throw tooMany(TOO_MANY[kind], MAX_ENTRIES);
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

  /** The trigger for an entry with no cue: the option's, or else a placeholder of this name. */
  placeholder(name: string, where: Where): ParentDraft | undefined {
    const chosen = this.options.trigger ?? name;
    const trigger = this.named('trigger', chosen, where);
    if (trigger && fold(chosen) === fold(name)) trigger.fields.placeholder = true;
    else if (trigger) trigger.isChosen = true;
    return trigger;
  }

  /** A behavior from an app's list of habits, in which two of one name are two. */
  addHabit(
    habit: { name: unknown; description?: unknown; archived?: boolean },
    where: Where,
  ): ParentDraft | undefined {
    const written = this.check(NAME_RULES.behavior, habit.name, where, 'name');
    if (typeof written !== 'string') return undefined;
    const count = (this.namesakes.get(fold(written)) ?? 0) + 1;
    this.namesakes.set(fold(written), count);
    if (count > MOST_NAMESAKES) {
      this.findings.problem(
        where('name'),
        IMPORT_MESSAGES.tooManyNamesakes({ max: MOST_NAMESAKES }),
      );
      return undefined;
    }
    const name = freeName(written, this.byName.behavior);
    if (name !== written)
      this.findings.warn(IMPORT_MESSAGES.habitRenamed({ name: written, newName: name }));
    const behavior = this.named('behavior', name, where) as ParentDraft;
    this.describe(behavior, habit.description, where);
    if (habit.archived) behavior.fields.archived = true;
    return behavior;
  }

  describe({ fields }: ParentDraft, description: unknown, where: Where): void {
    if (description)
      fields.description ??= this.check(DESCRIPTION, description, where, 'description') as
        string | undefined;
  }

  addSkip(behavior: ParentDraft, time: WrittenTime | undefined, where: Where): void {
    if (!time) return;
    const day = formatDay(Math.floor(time.wallClock / DAY));
    const problem = problemWithStoredDay(day);
    if (problem)
      this.findings.warn(
        followedBy(IMPORT_MESSAGES.dayOffLeftOut(where('occurredAt')), `: it ${problem.message}`),
      );
    const days = this.skipped.get(behavior) ?? new Set();
    if (problem || days.has(day)) return;
    this.countList('skips', 1);
    this.skipped.set(behavior, days.add(day));
    behavior.skips ??= [];
    behavior.skips.push(day);
  }

  leaveOutNote(habit: string, date: string, note: string): void {
    this.findings.warn(IMPORT_MESSAGES.noteLeftOut({ name: habit, date: date.slice(0, 40), note }));
  }

  moment(time: WrittenTime | undefined, where: Where): EntryTime | undefined {
    const moment = time && toMoment(time, this.options.zone);
    const problem = moment && problemWithMoment(moment);
    if (problem) this.findings.problem(where('occurredAt'), problem);
    return moment && merged(moment, { timeKnown: !time.isDateOnly });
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
    if (this.seen.entries > MAX_ENTRIES) throw tooManyEntries();
    if (entry.trigger && entry.behavior && entry.moment) this.entries.push(entry as EntryDraft);
  }
}
