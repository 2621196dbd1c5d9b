import { AmbiguousInput, type Choice, FieldErrors } from '../http/errors/errors.js';
import { counted } from '../common/text/counted.js';

const MAX_PROBLEMS = 100;
const MAX_WARNINGS = 1000;
const MAX_LISTED = 20;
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

export interface LeftOutRow {
  sheet?: string;
  row: number;
  reason: string;
}

/** A value from a file, short enough for a message. */
export function quoted(text: string, length: number = 60): string {
  return `"${text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text}"`;
}

/** The first of some values from a file, for a message. */
export function listed(texts: string[]): string {
  const first = texts.slice(0, MAX_LISTED).map((text) => quoted(text));
  return texts.length > MAX_LISTED
    ? `${first.join(', ')} and ${texts.length - MAX_LISTED} more`
    : first.join(', ');
}

/** Problems refuse a file. Warnings go into the report. */
export class Findings {
  /** Choices for something that was left out. Unlike those of `ask`, they refuse nothing. */
  offered: Choice[] | undefined;
  readonly leftOut = { count: 0, rows: [] as LeftOutRow[] };
  private readonly problems = new FieldErrors();
  private readonly counts = new Map<string, number>();
  private readonly doubtsByWarning = new Map<string, Doubt>();
  private unlisted = 0;
  private choices: Choice[] = [];

  /** Throws at the hundredth, since reading on would tell the person nothing more. */
  problem(place: string, cause: string): void {
    if (this.problems.byPath.get(place)?.some(({ message }) => message === cause)) return;
    this.problems.add(place, cause);
    if (this.problems.size >= MAX_PROBLEMS) this.throwIfProblems();
  }

  /** A problem that an option settles. The answer offers the choices of the first. */
  ask(place: string, cause: string, choices: Choice[]): void {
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
  warn(message: string): void {
    const count = this.counts.get(message) ?? 0;
    if (count > 0 || this.counts.size < MAX_WARNINGS) this.counts.set(message, count + 1);
    else this.unlisted++;
  }

  /** A warning that a client can turn into a question. */
  doubt(option: Doubt['option'], word: string, warning: string): void {
    this.warn(warning);
    if (this.doubtsByWarning.size < MAX_DOUBTS && word.length <= MAX_DOUBTED_LENGTH) {
      this.doubtsByWarning.set(warning, { option, word, warning });
    }
  }

  /** For a row that has content, gave no entry, and does not say that nothing was done. */
  leaveOut(sheet: string | undefined, row: number, reason: string): void {
    this.leftOut.count++;
    if (this.leftOut.rows.length < MAX_LEFT_OUT)
      this.leftOut.rows.push({ sheet: sheet?.slice(0, 255), row, reason });
  }

  get doubts(): Doubt[] {
    return [...this.doubtsByWarning.values()];
  }

  get warnings(): string[] {
    const messages = [...this.counts].map(([message, count]) =>
      count > 1 ? `${message} (${counted(count, 'time')})` : message,
    );
    return this.unlisted > 0
      ? [...messages, `And ${counted(this.unlisted, 'more warning')}`]
      : messages;
  }
}
