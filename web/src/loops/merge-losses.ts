import { describeGoal } from '../model/goal-words';
import { isSameName } from '../text/names';
import { quoted } from '../text/sentences';
import type { Parent } from './records';

/** What the server drops of `source` when it merges it into `target`. */
export function lossesOf(source: Parent, target: Parent): string[] {
  const losses: (string | false | null)[] = [];
  const description =
    source.description &&
    source.description !== target.description &&
    `Its description, ${quoted(source.description)}`;

  if (source.kind === 'trigger' && target.kind === 'trigger') {
    const { plan, category } = source;
    const itsPlan = plan?.note ? `Its plan, with the note ${quoted(plan.note)}` : 'Its plan';
    losses.push(
      plan && target.plan && `${itsPlan}, since ${quoted(target.name)} has its own`,
      plan &&
        !target.plan &&
        target.placeholder &&
        `${itsPlan}, since ${quoted(target.name)} cannot have one`,
      description,
      category && category !== target.category && 'Its category',
    );
  } else if (source.kind === 'behavior' && target.kind === 'behavior') {
    const { goal, type, mine } = source;
    const [from, to] = [source.unit, target.unit];
    losses.push(
      from &&
        to &&
        !isSameName(from, to) &&
        `Its unit. The two are measured differently, and no amount is converted: what is in ${quoted(from)} now will read as ${quoted(to)}`,
      goal &&
        target.goal &&
        `Its goal (${describeGoal(source)}), since ${quoted(target.name)} has its own`,
      // Someone else's stays in the catalogue as it is.
      mine && description,
      mine && type !== 'other' && type !== target.type && 'Its area of life',
    );
  }
  return losses.filter((loss): loss is string => Boolean(loss));
}

/** For a merge of a behavior that has a unit with one that has none. */
export function unitNoteOf(source: Parent, target: Parent): string | undefined {
  if (source.kind !== 'behavior' || target.kind !== 'behavior') return undefined;
  const unit = source.unit ?? target.unit;
  if (unit === null || (source.unit && target.unit)) return undefined;
  const { name } = source.unit ? target : source;
  return `${quoted(name)} has no unit. Its entries will be counted in ${quoted(unit)}, each as one unless it has an amount.`;
}

/** All that the person must have seen before the merge. */
export function warningsOf(source: Parent, target: Parent): string[] {
  return [lossesOf(source, target), unitNoteOf(source, target) ?? []].flat();
}
