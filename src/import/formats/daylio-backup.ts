import { fold } from '../../common/text/fold.js';
import { DAY, MINUTE } from '../../common/time/day.js';
import { MAX_OFFSET_MINUTES, type WrittenTime } from '../../common/time/moment.js';
import { MOODS } from '../../database/entities/entry.entity.js';
import type { FieldRule } from '../../http/fields/field-rule.js';
import type { ZippedFile } from '../decoding/zip.js';
import type { Draft } from '../draft.js';
import { MAX_ENTRIES, tooManyEntries } from '../limits.js';
import { cleanCell } from '../tables/table.js';
import { APP_MESSAGES } from './apps.messages.js';
import { addDiaryEntry, plainText } from './daylio-entries.js';
import {
  checked,
  type Fields,
  forEachObject,
  listIn,
  OPTIONAL_TEXT,
  type Rules,
} from './json-fields.js';
import { type MoodReading, UNKNOWN_MOOD_WORD } from '../moods.js';

const ID: FieldRule = { type: 'integer', required: true, minimum: Number.MIN_SAFE_INTEGER };
/** Each may be used by every entry. */
const LONGEST_NAME = 1000;
const LATEST_INSTANT = Date.UTC(9999, 0);
const LARGEST_OFFSET = MAX_OFFSET_MINUTES * MINUTE;

const MOOD_RULES: Rules = {
  id: ID,
  mood_group_id: { type: 'integer', required: true, minimum: 1, maximum: MOODS.length },
  custom_name: { ...OPTIONAL_TEXT, maxLength: LONGEST_NAME },
};
const TAG_RULES: Rules = {
  id: ID,
  name: { ...OPTIONAL_TEXT, required: true, maxLength: LONGEST_NAME },
};
const ENTRY_RULES: Rules = {
  datetime: { type: 'integer', required: true, maximum: LATEST_INSTANT },
  timeZoneOffset: { type: 'integer', minimum: -LARGEST_OFFSET, maximum: LARGEST_OFFSET },
  note_title: OPTIONAL_TEXT,
  note: OPTIONAL_TEXT,
};

interface DayEntry {
  datetime?: number;
  timeZoneOffset?: number;
  note_title?: string | null;
  note?: string | null;
}

/** The diary in a backup's zip. All else in there is photos and sound. */
export function daylioBackupIn(files: ZippedFile[], { findings }: Draft): ZippedFile | undefined {
  const backup = files.find(({ path }) => /(^|\/)backup\.daylio$/i.test(path));
  if (backup && files.length > 1)
    findings.warn(APP_MESSAGES.attachmentsLeftOut({ count: files.length - 1 }));
  return backup;
}

export async function readDaylioBackup(file: Fields, draft: Draft): Promise<void> {
  const moods = await readMoods(file, draft);
  const tags = new Map<unknown, string>();
  await forEachObject(file.tags ?? [], 'tags', draft, (tag, where) => {
    const { id, name } = checked(tag, TAG_RULES, where, draft);
    if (typeof name === 'string') tags.set(id, name.trim());
  });
  const count = listIn(file.dayEntries).reduce<number>(
    (sum, entry) => sum + Math.max(1, listIn((Object(entry) as Fields).tags).length),
    0,
  );
  if (count > MAX_ENTRIES) throw tooManyEntries();
  if (listIn(file.goals).length > 0) draft.findings.warn(APP_MESSAGES.daylioGoalsLeftOut());

  await forEachObject(file.dayEntries, 'dayEntries', draft, (record, where) => {
    const entry: DayEntry = checked(record, ENTRY_RULES, where, draft);
    const activities = listIn(record.tags).flatMap((id) => tags.get(id) || []);
    const mood = moods.get(record.mood);
    if (activities.length < listIn(record.tags).length)
      draft.findings.warn(APP_MESSAGES.unnamedActivityLeftOut());
    if (!mood) draft.findings.warn(APP_MESSAGES.moodWithoutLevel());
    if (listIn(record.assets).length > 0) draft.findings.warn(APP_MESSAGES.photosLeftOut());
    if (listIn(record.scaleValues).length > 0) draft.findings.warn(APP_MESSAGES.scalesLeftOut());
    addDiaryEntry(
      {
        time: timeOf(entry, record, draft),
        activities,
        texts: [entry.note_title, entry.note].map((text) => plainText(cleanCell(text ?? ''))),
        ...(mood ?? { mood: null, result: null }),
      },
      (field) => where({ occurredAt: 'datetime', behavior: 'tags' }[field] ?? 'note'),
      draft,
    );
  });
}

async function readMoods(file: Fields, draft: Draft): Promise<Map<unknown, MoodReading>> {
  const moods = new Map<unknown, MoodReading>();
  await forEachObject(file.customMoods ?? [], 'customMoods', draft, (record, where) => {
    const {
      id,
      mood_group_id: group,
      custom_name: name,
    } = checked(record, MOOD_RULES, where, draft);
    const moodWord = (typeof name === 'string' && name.trim()) || UNKNOWN_MOOD_WORD;
    // Group 1 is the best.
    const mood = draft.options.moods.get(fold(moodWord)) ?? MOODS.at(-Number(group)) ?? null;
    moods.set(id, { mood, result: null, moodWord });
  });
  return moods;
}

/** The app shows, and writes to its CSV, the date and time that it keeps beside the instant. */
function timeOf(
  { datetime, timeZoneOffset }: DayEntry,
  record: Fields,
  { options }: Draft,
): WrittenTime | undefined {
  if (datetime === undefined) return undefined;
  const offset =
    timeZoneOffset === undefined
      ? options.zone.atInstant(datetime).utcOffset
      : Math.round(timeZoneOffset / MINUTE);
  const wallClock = datetime + offset * MINUTE;
  const [year, month, day, hour, minute] = ['year', 'month', 'day', 'hour', 'minute'].map((part) =>
    typeof record[part] === 'number' ? record[part] : NaN,
  ) as [number, number, number, number, number];
  const shown = Date.UTC(year, month, day, hour, minute);
  const apart = Math.abs(wallClock - shown);
  // They part where the offset is that of the day on which an earlier entry was written.
  return { wallClock: apart >= MINUTE && apart < DAY ? shown : wallClock, offset };
}
