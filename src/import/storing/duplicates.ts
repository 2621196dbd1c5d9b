import { forEachPaced } from '../../common/collections/pace.js';
import { PARENTS } from '../../database/entities/entry.entity.js';
import { fold } from '../../common/text/fold.js';
import { hashOf } from '../../common/text/hash.js';
import { MINUTE, wallClockOf } from '../../common/time/day.js';
import { formatMoment } from '../../common/time/moment.js';
import type { EntryDraft, ParentDraft } from '../draft.js';
import type { Findings } from '../findings.js';
import { UNKNOWN_MOOD_WORD, withoutMoodWord } from '../moods.js';
import { EntryPool } from './entry-pool.js';
import type { AmountFill, Fills, MoodFill } from '../history/entry-filler.js';
import type { Match } from './parent-matcher.js';
import {
  comparableText,
  keysOf,
  restOf,
  type Stored,
  type StoredEntry,
  wasEditedHere,
} from './stored-entries.js';
import { STORING_MESSAGES } from './storing.messages.js';

export interface Comparison {
  /** The entries of the file that the journal does not have. */
  fresh: EntryDraft[];
  fills: Fills;
}

const ANY_AMOUNT = '*';

type Compared = Pick<StoredEntry, 'instant' | 'rest' | 'mood' | 'result'>;

function signature(parentIds: (string | undefined)[], entry: Compared): string {
  return hashOf(parentIds, entry.instant, entry.rest, entry.mood, comparableText(entry.result));
}

/**
 * A stored entry stands for one row only, so two identical rows are two entries, and stay two when
 * the file is imported again.
 */
export async function compareWithJournal(
  drafts: EntryDraft[],
  { unchanged, similar }: Stored,
  parents: Map<ParentDraft, Match>,
  findings: Findings,
): Promise<Comparison> {
  const fills: Fills = { moods: [], amounts: [] };
  await forEachPaced(unchanged, ([row, home]) => {
    const isAtHome = PARENTS.every((kind) => {
      const { id, namesakes = [] } = parents.get(row[kind]) ?? {};
      return home[`${kind}Id`] === id || namesakes.includes(home[`${kind}Id`]);
    });
    if (!isAtHome) warnOfDifference(row, findings);
  });
  const others = unchanged.size > 0 ? drafts.filter((row) => !unchanged.has(row)) : drafts;
  if (similar.length === 0) return { fresh: others, fills };
  const pool = new EntryPool(similar);
  const signatureOf = signerOf(parents);
  /** The same entry, with the row's amount or else with none. */
  const takeTwin = (row: EntryDraft, signatures: string[]): boolean => {
    const amounts = row.content.amount === null ? [null, ANY_AMOUNT] : [row.content.amount, null];
    const entry = pool.take(
      amounts.flatMap((amount) => signatures.map((one) => withAmount(one, amount))),
    );
    if (entry) fills.amounts.push(...amountFillFor(entry, row));
    return entry !== undefined;
  };

  await pool.indexBy((entry) =>
    entry.keys.flatMap((key) => byAmount(hashOf(key, signatureOf(entry)), entry)),
  );
  const unmatched = new Map<EntryDraft, string>();
  await forEachPaced(others, (row) => {
    const { moment, content } = row;
    const parentIds = [parents.get(row.trigger)?.id, parents.get(row.behavior)?.id];
    const { mood, result } = content;
    const whole = signature(parentIds, {
      instant: moment.instant,
      rest: restOf(content),
      mood,
      result,
    });
    if (
      !takeTwin(
        row,
        keysOf(row).map((key) => hashOf(key, whole)),
      )
    )
      unmatched.set(row, whole);
  });

  await pool.indexBy((entry) => entry.keys);
  await forEachPaced(unmatched.keys(), (row) => {
    const entry = pool.take(keysOf(row));
    if (!entry) return;
    unmatched.delete(row);
    // An entry that was moved to another behavior may be measured in something else there.
    if (entry.behaviorId === parents.get(row.behavior)?.id)
      fills.amounts.push(...amountFillFor(entry, row));
    const moodFill = moodFillFor(entry, row);
    if (moodFill) fills.moods.push(moodFill);
    else warnIfDifferent(entry, row, parents, findings);
  });

  await pool.indexBy((entry) => byAmount(signatureOf(entry), entry));
  await forEachPaced(unmatched, ([row, whole]) => {
    if (takeTwin(row, [whole])) unmatched.delete(row);
  });
  return { fresh: [...unmatched.keys()], fills };
}

function withAmount(signature: string, amount: number | string | null): string {
  return amount === null ? signature : `${signature} ${amount}`;
}

/** A file from before amounts must find an entry that has one by now. */
function byAmount(signature: string, { amount }: StoredEntry): string[] {
  return amount === null
    ? [signature]
    : [withAmount(signature, amount), withAmount(signature, ANY_AMOUNT)];
}

/** None, or one. An entry that was edited here gets it only while its result still says the same. */
function amountFillFor(entry: StoredEntry, row: EntryDraft): AmountFill[] {
  const { amount, result } = row.content;
  if (amount === null || entry.amount !== null) return [];
  const isInResult =
    comparableText(entry.result) === comparableText(result) && /^\p{Nd}/u.test(result ?? '');
  return isInResult || !wasEditedHere(entry, row) ? [{ id: entry.id, amount }] : [];
}

/** A behavior counts as the one of its name that the file's rows go to. */
function signerOf(parents: Map<ParentDraft, Match>): (entry: StoredEntry) => string {
  const meantBy = new Map(
    [...parents.values()].flatMap(({ id, namesakes }) => namesakes.map((other) => [other, id])),
  );
  return (entry) =>
    signature([entry.triggerId, meantBy.get(entry.behaviorId) ?? entry.behaviorId], entry);
}

function moodFillFor(entry: StoredEntry, row: EntryDraft): MoodFill | undefined {
  const { mood } = row.content;
  if (mood === null || entry.mood !== null || entry.result === null) return undefined;
  if (row.moodWord === undefined) return undefined;
  const lastLine = entry.result.slice(entry.result.lastIndexOf('\n') + 1);
  const isTheWord =
    row.moodWord === UNKNOWN_MOOD_WORD
      ? !wasEditedHere(entry, row)
      : fold(lastLine) === fold(row.moodWord);
  return isTheWord ? { id: entry.id, mood, moodWord: lastLine } : undefined;
}

function warnIfDifferent(
  entry: StoredEntry,
  row: EntryDraft,
  parents: Map<ParentDraft, Match>,
  findings: Findings,
): void {
  const { moment, content, moodWord = '' } = row;
  // A mood that is not mapped this time may have been before.
  const wasMapped = content.mood === null && moodWord !== '' && entry.mood !== null;
  const result = wasMapped ? withoutMoodWord(content.result, moodWord) : content.result;
  const isSame =
    PARENTS.every((kind) => parents.get(row[kind])?.id === entry[`${kind}Id`]) &&
    // Of one diary, the CSV has whole minutes and the backup seconds.
    Math.floor(wallClockOf(entry) / MINUTE) === Math.floor(wallClockOf(moment) / MINUTE) &&
    entry.rest === restOf(content) &&
    (entry.amount ?? content.amount) === (content.amount ?? entry.amount) &&
    (wasMapped || entry.mood === content.mood) &&
    comparableText(entry.result) === comparableText(result);

  if (!isSame) {
    warnOfDifference(row, findings);
  } else if (entry.utcOffset !== moment.utcOffset) {
    findings.warn(STORING_MESSAGES.entryOffsetKept());
  }
}

function warnOfDifference({ behavior, moment }: EntryDraft, findings: Findings): void {
  findings.warn(
    STORING_MESSAGES.entryKept({ name: behavior.fields.name, occurredAt: formatMoment(moment) }),
  );
}
