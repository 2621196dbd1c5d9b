import { unguardFormula } from '../../common/own-formats.js';
import { DAY } from '../../common/time/day.js';
import { NOON, type WrittenTime } from '../../common/time/moment.js';
import { ENTRY_TEXT_FIELDS, type EntryContent } from '../../database/entities/entry.entity.js';
import type { Draft, EntryDraft, ParentDraft, Where } from '../draft.js';
import { isLevelHeader, LEVELS } from '../mood-words.js';
import { readMood } from '../moods.js';
import { MOOD_CHECK_IN, unknownTrigger } from '../placeholders.js';
import type { Field } from '../tables/headers.js';
import { isBlank } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import { MARK_MESSAGES } from './marks.messages.js';
import { rowKey } from './row-keys.js';
import { ROW_MESSAGES } from './rows.messages.js';
import type { SheetAmounts } from './sheet-amounts.js';
import type { SheetPlan } from './sheet-plan.js';

/** Something that a row says was done. */
export interface LoggedHabit {
  /** Empty for a mood alone. */
  name: string;
  /** Where its name and amount stand, in a grid. */
  column?: number;
  /** Its amount as it is written, which is also kept as text. */
  result?: string;
  note?: string;
}

/** One row of a list or grid, and the entries that it makes. */
export class SheetRow {
  private written: { time: WrittenTime | undefined } | undefined;
  private hasEntry = false;

  constructor(
    private readonly plan: SheetPlan,
    readonly row: Row,
    private readonly isExact: boolean,
    private readonly amounts: SheetAmounts,
    private readonly draft: Draft,
  ) {}

  readonly where: Where = (field) => {
    const { table, fields } = this.plan;
    return table.place(
      this.row.number,
      fields[field as Field] ?? (field === 'result' ? fields.mood : undefined),
    );
  };

  /** Read only when it is needed, since a grid has days to come and days left empty. */
  get time(): WrittenTime | undefined {
    this.written ??= { time: this.plan.dates.read(this.row) };
    return this.written.time;
  }

  /** As it is written. */
  cell(field: Field): string {
    const column = this.plan.fields[field];
    return column === undefined ? '' : unguardFormula(this.row.cells[column] ?? '');
  }

  /** Empty if it only marks a blank. */
  value(field: Field): string {
    const cell = this.cell(field);
    return !this.isExact && isBlank(cell) ? '' : cell;
  }

  /** The row's texts go with its first entry, and its mood and urge with each. */
  addEntry(habit: LoggedHabit): void {
    const { draft, where } = this;
    // The file is refused, and each further tick would only find the same fault again.
    if (this.hasEntry && draft.findings.hasProblems) return;
    const whereIn: Where = (field) =>
      habit.column !== undefined && field === 'behavior'
        ? this.plan.table.place(this.row.number, habit.column)
        : where(field);
    const text = (field: Field, own?: string): string | null =>
      [own, this.hasEntry ? '' : this.value(field)].filter(Boolean).join('\n') || null;
    const { mood, result, moodWord } = readMood(
      this.value('mood'),
      text('result', habit.result),
      draft,
      isLevelHeader(this.plan.table.keys[this.plan.fields.mood ?? -1]) ? LEVELS : undefined,
    );
    const content = draft.content(
      {
        description: text('description', habit.note),
        reward: text('reward'),
        mood,
        result,
        urge: readUrge(this.value('urge').trim()),
        resisted: this.isResisted(),
      },
      where,
    );
    if (!this.hasEntry) this.warnOfBlankMarkers();
    this.hasEntry = true;

    const trigger = this.value('trigger');
    const { importKey, formerKeys } = this.keysOf(habit, content);
    const parents = {
      trigger: trigger.trim()
        ? draft.named('trigger', trigger, where)
        : unknownTrigger(draft, where),
      behavior: this.behavior(habit.name || MOOD_CHECK_IN, whereIn),
    };
    // Or its new entries would follow the earlier ones, to a behavior with a number for a name.
    if (
      parents.behavior &&
      habit.column !== undefined &&
      habit.column === this.plan.formerList?.column
    )
      parents.behavior.isChosen = true;
    if (parents.behavior && habit.name) content.amount = this.amountOf(habit, parents.behavior);
    draft.addEntry({
      trigger: parents.trigger,
      behavior: parents.behavior,
      moment: draft.moment(this.time, where),
      content,
      moodWord,
      importKey,
      formerKeys,
    });
  }

  addSkip(name: string): void {
    const behavior = this.behavior(name, this.where);
    if (behavior) this.draft.addSkip(behavior, this.time, this.where);
  }

  isResisted(): boolean {
    const word = this.cell('resisted').trim();
    const mark = isBlank(word) ? 'no' : this.plan.markOf(word);
    if (mark) return mark === 'yes';
    this.draft.findings.problem(this.where('resisted'), MARK_MESSAGES.notYesOrNo({ cell: word }));
    return false;
  }

  private amountOf({ column, result }: LoggedHabit, behavior: ParentDraft): number | null {
    const isTick = column !== undefined && result === undefined;
    const source = column ?? this.plan.fields.amount;
    return isTick || source === undefined ? null : this.amounts.read(this.row, source, behavior);
  }

  private behavior(name: string, where: Where): ParentDraft | undefined {
    const behavior = this.draft.named('behavior', name, where);
    if (behavior)
      this.draft.describe(behavior, this.value('behaviorDescription'), () =>
        where('behaviorDescription'),
      );
    return behavior;
  }

  private warnOfBlankMarkers(): void {
    for (const field of [...ENTRY_TEXT_FIELDS, 'mood'] as const) {
      const [cell, column] = [this.cell(field), this.plan.fields[field]];
      if (column !== undefined && cell !== this.value(field))
        this.draft.findings.warn(
          ROW_MESSAGES.cellReadAsEmpty({ ...this.plan.table.placeOfColumn(column), cell }),
        );
    }
  }

  /** Where a habit has one mark a day, its notes are left out, so that editing them adds nothing. */
  private keysOf(
    habit: LoggedHabit,
    content: EntryContent,
  ): Pick<EntryDraft, 'importKey' | 'formerKeys'> {
    const { habits, app, fields, formerFields, formerList, hasTimeParts } = this.plan;
    const { inherited } = this.row;
    const keyOf = (
      time: WrittenTime | undefined,
      isPart: (field: Field) => boolean,
      name: string = habit.name,
    ): string =>
      rowKey(time, name, (field) => (isPart(field) ? this.cell(field) : ''), {
        urge: isPart('urge') ? content.urge : null,
        resisted: isPart('resisted') && content.resisted,
      });
    const isDaily = habits.size > 0 || app.columns !== undefined;
    const isPart = (field: Field): boolean => !isDaily || field === 'trigger';
    const importKey = keyOf(this.time, isPart);

    const readsMore =
      formerFields &&
      (isDaily ||
        (['description', 'urge'] as const).some(
          (field) => this.cell(field) && !formerFields.includes(field),
        ));
    // Release 0.2.0 did not see what a row inherits, nor its hour and minute. 0.1.0 read fewer fields too.
    const time = hasTimeParts ? this.time && atNoon(this.time) : this.time;
    const isOwn = (field: Field): boolean => !inherited?.includes(fields[field] ?? -1);
    const asName = formerList?.column === habit.column && this.row.cells[habit.column ?? -1];
    const formerKeys = [
      ...(formerList && asName
        ? [
            keyOf(time, isOwn, asName),
            keyOf(time, (field) => formerList.fields.includes(field), asName),
          ]
        : []),
      ...(hasTimeParts || inherited ? [keyOf(time, (field) => isPart(field) && isOwn(field))] : []),
      ...(readsMore ? [keyOf(time, (field) => formerFields.includes(field))] : []),
    ].filter((key, index, keys) => key !== importKey && keys.indexOf(key) === index);
    return { importKey, formerKeys: formerKeys.length > 0 ? formerKeys.slice() : undefined };
  }
}

function atNoon({ wallClock }: WrittenTime): WrittenTime {
  return { wallClock: Math.floor(wallClock / DAY) * DAY + NOON, offset: 'local' };
}

/** What it cannot read comes back unchanged, for the field's own rule to refuse. */
export function readUrge(text: string): unknown {
  if (text === '') return null;
  // Not 1,000 or 1.000, which could be a thousand.
  const number = /^'?\+?(\d+(?:[.,]\d\d?)?|\d[.,]?\d*e[+-]?\d+)(?: ?\/ ?10)?$/i.exec(
    text.normalize('NFKC'),
  )?.[1];
  return number === undefined ? text : Number(number.replace(',', '.'));
}
