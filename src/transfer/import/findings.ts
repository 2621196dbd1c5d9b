import { AmbiguousInput, type Choice, FieldErrors } from '../../http/errors/errors.js';
import { counted } from '../../text/counted.js';

const MAX_PROBLEMS = 100;
const MAX_WARNINGS = 1000;
const MAX_LISTED = 20;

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
  private readonly problems = new FieldErrors();
  private readonly counts = new Map<string, number>();
  private unlisted = 0;
  private choices: Choice[] = [];

  /** Throws at the hundredth, since reading on would tell the person nothing more. */
  problem(place: string, cause: string): void {
    if (this.problems.byPath.get(place)?.includes(cause)) return;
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

  get warnings(): string[] {
    const messages = [...this.counts].map(([message, count]) =>
      count > 1 ? `${message} (${counted(count, 'time')})` : message,
    );
    return this.unlisted > 0
      ? [...messages, `And ${counted(this.unlisted, 'more warning')}`]
      : messages;
  }
}
