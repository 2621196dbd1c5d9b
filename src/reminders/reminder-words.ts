import { readFileSync } from 'node:fs';
import { type I18n, type Messages, setupI18n } from '@lingui/core';
import { writtenLanguageOf } from '../common/text/language-tags.js';
import type { RunningAmountDto } from '../insights/amounts/amounts.dto.js';
import { isMonthly } from '../insights/periods.js';

/** The build compiles it from locales/. The same file whether this runs from src/ or from dist/. */
const COMPILED = new URL('../../dist/reminder-words.json', import.meta.url);

interface Catalogue {
  tag: string;
  direction: 'ltr' | 'rtl';
  messages: Messages;
}

type Progress = Pick<RunningAmountDto, 'goal' | 'days' | 'target'> & { counted: number };

let catalogues: Map<string, ReminderWords> | undefined;

/** In English for no language, and for one that has no translation. */
export function wordsIn(language: string | null): ReminderWords {
  catalogues ??= new Map(
    (JSON.parse(readFileSync(COMPILED, 'utf8')) as Catalogue[]).map((catalogue) => [
      writtenLanguageOf(catalogue.tag),
      new ReminderWords(catalogue),
    ]),
  );
  const words = language === null ? undefined : catalogues.get(writtenLanguageOf(language));
  return words ?? (catalogues.get('en-Latn') as ReminderWords);
}

/** All that a reminder can say, in one language. `npm run messages` finds each `i18n.t` here. */
export class ReminderWords {
  readonly language: string;
  readonly direction: Catalogue['direction'];
  private readonly i18n: I18n;

  constructor({ tag, direction, messages }: Catalogue) {
    this.language = tag;
    this.direction = direction;
    this.i18n = setupI18n({ locale: tag, messages: { [tag]: messages } });
  }

  timeToDoIt(soFar: string | null, cue: string | undefined): string {
    return paragraphOf(
      this.i18n.t('Time for it.'),
      soFar,
      cue && this.i18n.t('Your cue: {cue}', { cue: this.userText(cue) }),
    );
  }

  doWithout(soFar: string | null): string {
    return paragraphOf(
      soFar ?? this.i18n.t('You mean to do without it.'),
      this.i18n.t('How is it going?'),
    );
  }

  /** Such as "So far today: 5 of 20 minutes." */
  soFar({ goal, days, target, counted }: Progress, unit: string | null): string {
    const { i18n } = this;
    const values = {
      days,
      done: i18n.number(counted),
      aim: unit ? `${i18n.number(target)} ${this.userText(unit)}` : i18n.number(target),
    };
    if (goal === 'break') {
      if (days === 1) return i18n.t('So far today: {done} of at most {aim}.', values);
      if (days === 7) return i18n.t('So far this week: {done} of at most {aim}.', values);
      if (isMonthly(days)) return i18n.t('So far this month: {done} of at most {aim}.', values);
      return i18n.t(
        'So far in {days, plural, other {these # days}}: {done} of at most {aim}.',
        values,
      );
    }
    if (days === 1) return i18n.t('So far today: {done} of {aim}.', values);
    if (days === 7) return i18n.t('So far this week: {done} of {aim}.', values);
    if (isMonthly(days)) return i18n.t('So far this month: {done} of {aim}.', values);
    return i18n.t('So far in {days, plural, other {these # days}}: {done} of {aim}.', values);
  }

  expectTheCue(isItsUsualTime: boolean): string {
    return isItsUsualTime
      ? this.i18n.t('This cue usually comes about now.')
      : this.i18n.t('Be ready for this cue.');
  }

  plan(behavior: string): string {
    return this.i18n.t('Your plan: {behavior}', { behavior: this.userText(behavior) });
  }

  howWasToday(): string {
    return this.i18n.t('How was today?');
  }

  discreet(time: string): string {
    return this.i18n.t('Your reminder for {time}.', { time });
  }

  test(): string {
    return this.i18n.t('This is a test. Your reminders will arrive here.');
  }

  doneButton(): string {
    return this.i18n.t({
      id: 'Done',
      comment: 'A button on a reminder, which logs the habit as done.',
    });
  }

  nameOfTheReminderAsCue(): string {
    return this.i18n.t({
      id: 'Reminder',
      comment: 'The trigger of an entry that a reminder logged.',
    });
  }

  private userText(text: string): string {
    // Lingui would turn a \x41 in the finished message into "A". An invisible joiner keeps it as it is.
    const kept = text.replace(/\\(?=[ux][\da-f]{2})/gi, '\\\u2060');
    // Between these marks it keeps its own direction.
    return this.direction === 'rtl' ? `\u2068${kept}\u2069` : kept;
  }
}

/** Chinese leaves no space after its own full stop. */
function paragraphOf(...sentences: (string | null | undefined)[]): string {
  return sentences
    .filter((sentence) => typeof sentence === 'string')
    .reduce((text, sentence) => text + (/[。！？]$/.test(text) ? '' : ' ') + sentence);
}
