import { Injectable } from '@nestjs/common';
import { byId } from '../../common/collections/groups.js';
import { slicesPaced } from '../../common/collections/pace.js';
import type { Entry, Mood } from '../../database/entities/entry.entity.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { withMoodWord, withoutMoodWord } from '../moods.js';
import { type ImportContext, ImportsRepository } from './imports.repository.js';

const AT_A_TIME = 500;

/** A mood for a stored entry, whose result ends in the word that an earlier import could not map. */
export interface MoodFill {
  id: string;
  mood: Mood;
  moodWord: string;
}

@Injectable()
export class MoodFiller {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly imports: ImportsRepository,
  ) {}

  async fill(ctx: ImportContext, fills: MoodFill[]): Promise<void> {
    for await (const some of slicesPaced(fills, AT_A_TIME)) {
      const fillsById = byId(some);
      const stored = await this.entries.findByIds(ctx, [...fillsById.keys()]);
      const filled = await this.rewrite(ctx, stored, ({ id, result }) => {
        const { mood, moodWord } = fillsById.get(id) as MoodFill;
        return { mood, result: withoutMoodWord(result, moodWord) };
      });
      const receipts = filled.map(({ id, updatedAt }) => ({
        id,
        version: updatedAt,
        moodWord: fillsById.get(id)?.moodWord,
      }));
      await this.imports.saveReceipts(ctx, 'mood', receipts);
    }
  }

  /** Empties the moods that this import filled in, unless their entries were edited since. */
  async undo(ctx: ImportContext): Promise<void> {
    for await (const some of slicesPaced(await this.imports.findReceipts(ctx, 'mood'), AT_A_TIME)) {
      const receiptsById = byId(some);
      const stored = await this.entries.findByIds(ctx, [...receiptsById.keys()]);
      const untouched = stored.filter(
        ({ id, updatedAt }) => receiptsById.get(id)?.version === updatedAt,
      );
      await this.rewrite(ctx, untouched, ({ id, result }) => ({
        mood: null,
        result: withMoodWord(result, receiptsById.get(id)?.moodWord ?? ''),
      }));
    }
  }

  /** This is no edit of the user's, so undoing the import that made an entry still removes it. */
  private async rewrite(
    ctx: ImportContext,
    stored: Entry[],
    changesOf: (entry: Entry) => Pick<Entry, 'mood' | 'result'>,
  ): Promise<Entry[]> {
    const changed = await this.entries.updateMany(ctx, stored, changesOf);
    const [before, after] = [versionsOf(stored), versionsOf(changed)];
    const receipts = (await this.imports.findReceiptsFor(ctx, 'entry', [...before.keys()]))
      .filter(({ id, version }) => version === before.get(id))
      .map((receipt) => ({ ...receipt, version: after.get(receipt.id) }));
    await this.imports.saveReceipts(ctx, 'entry', receipts);
    return changed;
  }
}

function versionsOf(entries: Entry[]): Map<string, string> {
  return new Map(entries.map(({ id, updatedAt }) => [id, updatedAt]));
}
