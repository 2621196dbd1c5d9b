// What Daylio's CSV and its backup have in common. Both must give a diary entry the same keys.
import { fold } from '../../common/text/fold.js';
import { hashOf } from '../../common/text/hash.js';
import { MINUTE } from '../../common/time/day.js';
import type { WrittenTime } from '../../common/time/moment.js';
import { type Draft, LONGEST_NOTE, type Where } from '../draft.js';
import type { MoodReading } from '../moods.js';
import { DAYLIO_TRIGGER, MOOD_CHECK_IN } from '../placeholders.js';
import { APP_MESSAGES } from './apps.messages.js';

const ENTITIES: Partial<Record<string, string>> = {
  nbsp: ' ',
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

export interface DiaryEntry extends MoodReading {
  time: WrittenTime | undefined;
  activities: string[];
  /** Title, note and scales. */
  texts: string[];
  formerKey?: string;
}

/** Each activity becomes an entry. The text goes with the first, and on to the next where it is too long. */
export function addDiaryEntry(entry: DiaryEntry, where: Where, draft: Draft): void {
  const { time, activities, texts, mood, result, moodWord } = entry;
  const moment = draft.moment(time, where);
  const minute = time && Math.floor(time.wallClock / MINUTE) * MINUTE;
  let text = texts.filter(Boolean).join('\n\n');
  const isLong = text.length > LONGEST_NOTE && firstPartOf(text) !== text;

  for (const [index, activity] of (activities.length > 0 ? activities : [undefined]).entries()) {
    const description = firstPartOf(text);
    text = text.slice(description.length);
    const name = activity ?? draft.options.behavior ?? MOOD_CHECK_IN;
    const keyAt = (wallClock?: number): string =>
      hashOf('daylio', wallClock, fold(activity ?? MOOD_CHECK_IN));
    const formerKey =
      entry.formerKey ?? (minute === time?.wallClock ? undefined : keyAt(time?.wallClock));
    if (index > 0 && draft.findings.hasProblems) break;
    draft.addEntry({
      trigger: draft.placeholder(DAYLIO_TRIGGER, where),
      behavior: draft.named('behavior', name, where),
      moment,
      content: draft.content({ mood, result, description: description || null }, where),
      moodWord,
      importKey: keyAt(minute),
      formerKeys: formerKey === undefined ? undefined : [formerKey],
    });
  }

  if (!isLong) return;
  const found = { ...where('description'), max: LONGEST_NOTE };
  draft.findings.warn(
    text === ''
      ? APP_MESSAGES.longNoteContinued(found)
      : APP_MESSAGES.longNoteCutShort({ ...found, count: Array.from(text).length, note: text }),
  );
}

function firstPartOf(text: string): string {
  if (text.length <= LONGEST_NOTE) return text;
  return Array.from(text.slice(0, 2 * LONGEST_NOTE))
    .slice(0, LONGEST_NOTE)
    .join('');
}

/** Only the tags that Daylio's editor writes: any other "<" is the person's own. */
export function plainText(note: string): string {
  return note
    .replace(
      /<(p|li|[ou]l|div|span|font|br|b|i|u)(?:\s+[\w-]+=(?:"[^"<>]*"|'[^'<>]*'))+\s*\/?>/gi,
      '<$1>',
    )
    .replace(/<br ?\/?>(?=<\/div>)/gi, '')
    .replace(/(?:<\/div>)+(?:<div>)*|(?:<div>)+/gi, '\n')
    .replace(/<br ?\/?>|<[ou]l>|<\/(?:p|li)>/gi, '\n')
    .replace(/<li>/gi, '- ')
    .replace(/<\/?(?:b|i|u|s|p|ul|ol|em|strong|strike|span|font)>/gi, '')
    .replace(
      /&(nbsp|amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g,
      (entity, name: string) => ENTITIES[name] ?? characterOf(name) ?? entity,
    )
    .trim();
}

function characterOf(reference: string): string | undefined {
  const code = Number(reference.replace('#', '0'));
  const isCharacter = code > 8 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : undefined;
}
