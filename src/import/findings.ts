import type { Message } from '../common/text/messages.js';
import { AmbiguousInput, type Choice, FieldErrors } from '../http/errors/errors.js';
import { counted } from '../common/text/counted.js';
import { IMPORT_MESSAGES } from './import.messages.js';
import { type Place, placed } from './place.js';

const MAX_PROBLEMS = 100;
const MAX_WARNINGS = 1000;
const MAX_LEFT_OUT = 20;
const MAX_DOUBTS = 50;
const MAX_DOUBTED_LENGTH = 60;

export const DOUBT_OPTIONS = ['moods', 'marks'] as const;

/** A word of the file whose meaning an option would settle, though the import can go on without. */
export interface Doubt {
  option: (typeof DOUBT_OPTIONS)[number];
  word: string;
  warning: string;
}

export interface LeftOutRow extends Omit<Message, 'message'> {
  sheet?: string;
  row: number;
  reason: string;
}

export interface Warning extends Message {
  /** How often it was given. */
  count: number;
}

/** Problems refuse a file. Warnings go into the report. */
export class Findings {
  /** Choices for something that was left out. Unlike those of `ask`, they refuse nothing. */
  offered: Choice[] | undefined;
  readonly leftOut = { count: 0, rows: [] as LeftOutRow[] };
  private readonly problems = new FieldErrors();
  private readonly warningsByText = new Map<string, Warning>();
  private readonly doubtsByWarning = new Map<string, Doubt>();
  private unlisted = 0;
  private choices: Choice[] = [];

  /** Throws at the hundredth, since reading on would tell the person nothing more. */
  problem(place: Place, cause: Message): void {
    const [field, problem] = placed(place, cause);
    if (this.problems.byPath.get(field)?.some(({ message }) => message === cause.message)) return;
    this.problems.add(field, problem);
    if (this.problems.size >= MAX_PROBLEMS) this.throwIfProblems();
  }

  /** A problem that an option settles. The answer offers the choices of the first. */
  ask(place: Place, cause: Message, choices: Choice[]): void {
    if (this.choices.length === 0) this.choices = choices;
    this.problem(place, cause);
  }

  get hasProblems(): boolean {
    return this.problems.size > 0;
  }

  throwIfProblems(): void {
    if (this.choices.length > 0) throw new AmbiguousInput(this.problems, this.choices);
    this.problems.throwIfAny();
  }

  /** The same warning again is counted, not repeated. */
  warn(warning: Message): void {
    const known = this.warningsByText.get(warning.message);
    if (known) known.count++;
    else if (this.warningsByText.size < MAX_WARNINGS)
      this.warningsByText.set(warning.message, { ...warning, count: 1 });
    else this.unlisted++;
  }

  /** A warning that a client can turn into a question. */
  doubt(option: Doubt['option'], word: string, warning: Message): void {
    this.warn(warning);
    if (this.doubtsByWarning.size < MAX_DOUBTS && word.length <= MAX_DOUBTED_LENGTH) {
      this.doubtsByWarning.set(warning.message, { option, word, warning: warning.message });
    }
  }

  /** For a row that has content, gave no entry, and does not say that nothing was done. */
  leaveOut(sheet: string | undefined, row: number, { code, params, message }: Message): void {
    this.leftOut.count++;
    if (this.leftOut.rows.length < MAX_LEFT_OUT)
      this.leftOut.rows.push({ sheet: sheet?.slice(0, 255), row, reason: message, code, params });
  }

  get doubts(): Doubt[] {
    return [...this.doubtsByWarning.values()];
  }

  get warningDetails(): Warning[] {
    const warnings = [...this.warningsByText.values()];
    if (this.unlisted === 0) return warnings;
    return [...warnings, { ...IMPORT_MESSAGES.moreWarnings({ count: this.unlisted }), count: 1 }];
  }

  get warnings(): string[] {
    return this.warningDetails.map(({ message, count }) =>
      count > 1 ? `${message} (${counted(count, 'time')})` : message,
    );
  }
}
