import { FieldErrors } from '../../http/errors/errors.js';
import { counted } from '../../text/counted.js';

const MAX_PROBLEMS = 100;
const MAX_WARNINGS = 1000;

/** A value from a file, short enough for a message. */
export function quoted(text: string, length: number = 60): string {
  return `"${text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text}"`;
}

/** Problems refuse a file. Warnings go into the report. */
export class Findings {
  private readonly problems = new FieldErrors();
  private readonly counts = new Map<string, number>();
  private unlisted = 0;

  /** Throws at the hundredth, since reading on would tell the person nothing more. */
  problem(place: string, cause: string): void {
    if (this.problems.byPath.get(place)?.includes(cause)) return;
    this.problems.add(place, cause);
    if (this.problems.size >= MAX_PROBLEMS) this.throwIfProblems();
  }

  throwIfProblems(): void {
    this.problems.throwIfAny();
  }

  /** The same warning again is counted, not repeated. */
  warn(message: string): void {
    const count = this.counts.get(message) ?? 0;
    if (count > 0 || this.counts.size < MAX_WARNINGS) this.counts.set(message, count + 1);
    else this.unlisted++;
  }

  get warnings(): string[] {
    const listed = [...this.counts].map(([message, count]) =>
      count > 1 ? `${message} (${counted(count, 'time')})` : message,
    );
    return this.unlisted > 0
      ? [...listed, `And ${counted(this.unlisted, 'more warning')}`]
      : listed;
  }
}
