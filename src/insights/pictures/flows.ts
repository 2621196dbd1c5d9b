import { groupBy } from '../../common/collections/groups.js';
import { counted } from '../../common/text/counted.js';
import { MOODS } from '../../database/entities/entry.entity.js';
import { actedOn, type Fact, type Facts, moodScoresOf, type Named } from '../facts.js';
import { mean } from '../statistics.js';
import type { Colour } from './svg.js';

/** More than this in a column cannot be read. The rest are drawn as one. */
const MAX_NODES = 12;

export interface Stage {
  label: string;
  column: 0 | 1 | 2;
  /** From the top of its column. */
  rank: number;
  colour: Colour;
  isName: boolean;
}

export interface Flow {
  source: Stage;
  target: Stage;
  value: number;
  colour: Colour;
}

/** Triggers flow to behaviors, or to "Urge resisted", and those flow to moods. */
export function flowsOf({ entries, triggers, behaviors }: Facts): Flow[] {
  const acted = actedOn(entries);
  const triggerStage = stagesFor(
    triggers,
    groupBy(entries, (entry) => entry.triggerId),
    0,
    'trigger',
  );
  const behaviorStage = stagesFor(
    behaviors,
    groupBy(acted, (entry) => entry.behaviorId),
    1,
    'behavior',
  );
  const resisted: Stage = {
    label: 'Urge resisted',
    column: 1,
    rank: -1,
    colour: 'muted',
    isName: false,
  };
  const middleOf = (entry: Fact): Stage =>
    entry.resisted ? resisted : behaviorStage(entry.behaviorId);
  const moodStages = new Map(
    [...MOODS.toReversed(), null].map((mood, rank): [Fact['mood'], Stage] => [
      mood,
      {
        label: mood ?? 'no mood',
        column: 2,
        rank,
        colour: mood ?? 'unrated',
        isName: mood !== null,
      },
    ]),
  );
  return [
    ...between(entries, (entry) => triggerStage(entry.triggerId), middleOf),
    ...between(entries, middleOf, (entry) => moodStages.get(entry.mood) as Stage),
  ];
}

function stagesFor(
  parents: Named[],
  groups: Map<string, Fact[]>,
  column: 0 | 1,
  noun: string,
): (id: string) => Stage {
  const used = parents
    .map((parent) => ({ ...parent, entries: groups.get(parent.id) ?? [] }))
    .filter(({ entries }) => entries.length > 0)
    .sort((a, b) => b.entries.length - a.entries.length);
  const shown = groups.size > MAX_NODES ? used.slice(0, MAX_NODES - 1) : used;
  const label = counted(groups.size - shown.length, `other ${noun}`);
  const others: Stage = { label, column, rank: MAX_NODES, colour: 'muted', isName: false };
  // Best moods at the top in every column, so that few bands have to cross.
  const scored = shown.map((parent) => ({
    ...parent,
    score: mean(moodScoresOf(parent.entries)) ?? -3,
  }));
  const stages = new Map(
    scored
      .sort((a, b) => b.score - a.score)
      .map(({ id, name }, rank): [string, Stage] => [
        id,
        { label: name, column, rank, colour: 'ink', isName: true },
      ]),
  );
  return (id) => stages.get(id) ?? others;
}

function between(
  entries: Fact[],
  sourceOf: (entry: Fact) => Stage,
  targetOf: (entry: Fact) => Stage,
): Flow[] {
  return [...groupBy(entries, sourceOf)].flatMap(([source, fromSource]) =>
    [...groupBy(fromSource, targetOf)].map(([target, group]): Flow => {
      const score = mean(moodScoresOf(group));
      const colour = score === null ? 'unrated' : (MOODS[Math.round(score) + 2] ?? 'okay');
      return { source, target, value: group.length, colour };
    }),
  );
}
