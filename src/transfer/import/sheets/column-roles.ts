import { Entry } from '../../../database/entities/entry.entity.js';
import { columnRule } from '../../../http/validation/column-rule.js';
import { problemWith } from '../../../http/validation/field-rule.js';
import { columnChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import { quoted } from '../findings.js';
import { type ColumnTarget, type Field, isAmountHeader } from '../tables/headers.js';
import { isBlank } from '../tables/marks.js';
import type { Row, Table } from '../tables/table.js';
import { type Claim, columnFor, isSummaryHeader } from './claims.js';
import type { HabitColumn, SheetPlan } from './sheet-plan.js';
import { readUrge } from './sheet-row.js';
import { holdsNames, holdsOnlyMarks, markCount, type Profile } from './survey.js';

const LONGEST_NOTE = columnRule(Entry, 'description').maxLength as number;

/** Settles by their cells what the headers of a table only claim. */
export class ColumnRoles {
  /** Those that could be habits of a grid. */
  private readonly ticked: number[];

  constructor(
    private readonly table: Table,
    private readonly rows: Row[],
    private readonly claims: (Claim | undefined)[],
    private readonly profiles: Profile[],
    private readonly isFullList: boolean,
    private readonly draft: Draft,
  ) {
    this.ticked = isFullList ? [] : this.columns((column) => this.isTicked(column));
  }

  /** Empty unless the table is a grid. To be called first, since it takes its columns from the fields. */
  findHabits(): Map<number, HabitColumn> {
    const chosen = this.chosenHabits();
    const named = this.columns(
      (column) => this.claims[column]?.target === 'behavior' && !this.ticked.includes(column),
    );
    const isLoose = named.every((column) => this.claims[column]?.by === 'loose');
    const hasOneSubject =
      this.draft.options.behavior !== undefined && (this.ticked.length < 2 || this.has('trigger'));
    const isList =
      hasOneSubject ||
      (named.length > 0 && !(isLoose && this.ticked.length > 1 && !this.has('done')));
    const columns = [...chosen, ...(isList ? [] : this.ticked)].sort((a, b) => a - b);
    if (columns.length > 0 && isLoose) for (const column of named) this.claims[column] = undefined;

    const byKey = new Map(this.table.keys.map((key, column) => [key, column]));
    const habits = new Map<number, HabitColumn>();
    for (const column of columns) {
      const key = this.table.keys[column] ?? '';
      const found = byKey.get(`notes${key}`) ?? byKey.get(`note${key}`) ?? byKey.get(`${key}notes`);
      const notes =
        found === undefined || this.claims[found]?.target === 'ignore' ? undefined : found;
      habits.set(column, { notes, hasAmounts: this.profile(column).other !== undefined });
      this.claims[column] = { target: 'habit', by: 'option' };
    }
    // Such a column is never the note of the whole day, even if its habit has no mark yet.
    const keys = new Set(this.table.keys);
    this.table.keys.forEach((key, column) => {
      const isOfAHabit =
        key.startsWith('notes') && key !== 'notes' && keys.has(key.slice('notes'.length));
      if (isOfAHabit && habits.size > 0) this.claims[column] = undefined;
    });
    return habits;
  }

  columnFor(field: Field): number | undefined {
    const column = columnFor(field, this.claims, this.table, this.draft);
    if (column === undefined || this.claims[column]?.by !== 'loose') return column;
    return this.fits(field, column) ? column : undefined;
  }

  /** For a list. Where it cannot tell whether rows happened, it asks. */
  findDone(fields: SheetPlan['fields']): number | undefined {
    const column = columnFor('done', this.claims, this.table, this.draft);
    if (column === undefined) {
      if (fields.trigger === undefined) this.askIfTicksMeanDone();
      return undefined;
    }
    if (this.claims[column]?.by !== 'loose') return column;

    const profile = this.profile(column);
    if (isAmountHeader(this.table.headerOf(column)))
      return this.isFullList || profile.text !== undefined ? undefined : column;
    // Such a list was read before there were done columns, and a "Status" may be about anything.
    if (this.isFullList)
      return holdsOnlyMarks(profile) || profile.marks.no > 0 ? column : undefined;
    return column;
  }

  /** The filled columns that nothing claims. */
  unused(fields: SheetPlan['fields']): number[] {
    const used = new Set(Object.values(fields));
    return this.columns(
      (column) =>
        !used.has(column) &&
        this.claims[column]?.target !== 'ignore' &&
        Boolean(this.table.headers[column]) &&
        this.profile(column).filled > 0,
    );
  }

  /** For a column of a grid that is not read. */
  adviceOn(column: number): string {
    const [header = '', profile] = [this.table.headers[column], this.profile(column)];
    if (!header || profile.filled === 0 || this.claims[column]?.target === 'ignore') return '';
    if (profile.text !== undefined && markCount(profile) * 2 >= profile.filled)
      return `, since ${quoted(profile.text)} is neither yes nor no. The option marks says which it is`;
    const couldBeHabit =
      profile.amounts + markCount(profile) >= profile.filled && !isSummaryHeader(header);
    return couldBeHabit ? `. If it is a habit, set columns=${header.slice(0, 60)}:habit` : '';
  }

  /** `habit` is also a word for the column that names behaviors, and is that if its cells are names. */
  private chosenHabits(): number[] {
    const chosen = this.columns((column) => this.claims[column]?.target === 'habit');
    const [only, ...others] = chosen;
    if (only === undefined || others.length > 0) return chosen;
    const namesBehaviors =
      holdsNames(this.profile(only)) && (this.ticked.length === 0 || this.has('done'));
    if (!namesBehaviors && !this.isFullList) return chosen;
    this.claims[only] = { target: 'behavior', by: 'option' };
    return [];
  }

  private isTicked(column: number): boolean {
    const [header = '', claim, profile] = [
      this.table.headers[column],
      this.claims[column],
      this.profile(column),
    ];
    if (!header || !holdsOnlyMarks(profile) || isSummaryHeader(header)) return false;
    if (!claim) return true;
    if (claim.by === 'option' || claim.by === 'app') return false;
    // "Journal" or "Reward" can be habits too, but a mood of "ok" is a mood, and an urge of 1 an urge.
    if (claim.target === 'urge') return profile.amounts === 0;
    return !['done', 'resisted', 'mood', 'ignore'].includes(claim.target);
  }

  private askIfTicksMeanDone(): void {
    const [column, ...others] = this.ticked.filter((one) => !this.claims[one]);
    if (
      column === undefined ||
      others.length > 0 ||
      this.profile(column).marks.yes === this.rows.length
    )
      return;
    const { options, findings } = this.draft;
    if (!this.has('behavior') && options.behavior === undefined) return;
    const header = this.table.headerOf(column);
    findings.ask(
      this.table.headerPlace,
      `has yes and no under ${quoted(header)}. If that says whether a row was done, set columns=${header}:done, and else columns=${header}:ignore`,
      [
        columnChoice(
          options,
          header,
          'done',
          `Only the rows with a yes under ${quoted(header)} were done`,
        ),
        columnChoice(options, header, 'ignore', 'Every row was done'),
      ],
    );
  }

  private fits(field: Field, column: number): boolean {
    const every = (isGood: (cell: string) => boolean): boolean =>
      this.rows.every(({ cells }) => isBlank(cells[column]) || isGood(cells[column] ?? ''));
    if (field === 'urge') return every((cell) => isUrge(readUrge(cell)));
    if (!this.isFullList) return true;
    return (
      field === 'description' &&
      every((cell) => cell.length <= LONGEST_NOTE && !cell.includes('\0'))
    );
  }

  private has(target: ColumnTarget): boolean {
    return this.claims.some((claim) => claim?.target === target);
  }

  profile(column: number): Profile {
    return this.profiles[column] as Profile;
  }

  private columns(isWanted: (column: number) => boolean): number[] {
    return this.table.headers.flatMap((_, column) => (isWanted(column) ? column : []));
  }
}

function isUrge(value: unknown): boolean {
  return problemWith(columnRule(Entry, 'urge'), value) === undefined;
}
