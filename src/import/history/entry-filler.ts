import { Injectable } from '@nestjs/common';
import { byId } from '../../common/collections/groups.js';
import { slicesPaced } from '../../common/collections/pace.js';
import type { Entry, EntryContent, Mood } from '../../database/entities/entry.entity.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { withMoodWord, withoutMoodWord } from '../moods.js';
import { type ImportContext, ImportsRepository, type Receipt } from './imports.repository.js';

const AT_A_TIME = 500;

type Gap = 'mood' | 'amount';
type Change<Source> = (entry: Entry, source: Source) => Partial<EntryContent>;

/** A mood for a stored entry, whose result ends in the word that an earlier import could not map. */
export interface MoodFill {
  id: string;
  mood: Mood;
  moodWord: string;
}

/** An amount for a stored entry. Its result stays, since released clients read the amount there. */
export interface AmountFill {
  id: string;
  amount: number;
}

export interface Fills {
  moods: MoodFill[];
  amounts: AmountFill[];
}

/** Fills in what an earlier import left empty. */
@Injectable()
export class EntryFiller {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly imports: ImportsRepository,
  ) {}

  async fill(ctx: ImportContext, { moods, amounts }: Fills): Promise<void> {
    await this.fillIn(ctx, 'mood', moods, ({ result }, { mood, moodWord }) => ({
      mood,
      result: withoutMoodWord(result, moodWord),
    }));
    await this.fillIn(ctx, 'amount', amounts, (_, { amount }) => ({ amount }));
  }

  /** Empties what this import filled in, unless those entries were edited since. */
  async undo(ctx: ImportContext): Promise<void> {
    await this.empty(ctx, 'amount', () => ({ amount: null }));
    await this.empty(ctx, 'mood', ({ result }, { moodWord }) => ({
      mood: null,
      result: withMoodWord(result, moodWord ?? ''),
    }));
  }

  private async fillIn<Fill extends Receipt>(
    ctx: ImportContext,
    gap: Gap,
    fills: Fill[],
    change: Change<Fill>,
  ): Promise<void> {
    for await (const some of slicesPaced(fills, AT_A_TIME)) {
      const fillsById = byId(some);
      const stored = await this.entries.findByIds(ctx, [...fillsById.keys()]);
      const filled = await this.rewrite(ctx, stored, fillsById, change);
      const receipts = filled.map(({ id, updatedAt }) => ({
        id,
        version: updatedAt,
        moodWord: fillsById.get(id)?.moodWord,
      }));
      await this.imports.saveReceipts(ctx, gap, receipts);
    }
  }

  private async empty(ctx: ImportContext, gap: Gap, change: Change<Receipt>): Promise<void> {
    for await (const some of slicesPaced(await this.imports.findReceipts(ctx, gap), AT_A_TIME)) {
      const receiptsById = byId(some);
      const stored = await this.entries.findByIds(ctx, [...receiptsById.keys()]);
      const untouched = stored.filter(
        ({ id, updatedAt }) => receiptsById.get(id)?.version === updatedAt,
      );
      await this.rewrite(ctx, untouched, receiptsById, change);
    }
  }

  /** This is no edit of the user's, so undoing any other import still takes back what that stored. */
  private async rewrite<Source>(
    ctx: ImportContext,
    stored: Entry[],
    sources: Map<string, Source>,
    change: Change<Source>,
  ): Promise<Entry[]> {
    const changed = await this.entries.updateMany(ctx, stored, (entry) =>
      change(entry, sources.get(entry.id) as Source),
    );
    const [before, after] = [versionsOf(stored), versionsOf(changed)];
    for (const type of ['entry', 'mood', 'amount'] as const)
      await this.imports.followVersions(ctx, type, before, after);
    return changed;
  }
}

function versionsOf(entries: Entry[]): Map<string, string> {
  return new Map(entries.map(({ id, updatedAt }) => [id, updatedAt]));
}
