import { describeGoal } from '../model/goal-words';
import { quoted } from '../text/names';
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
    losses.push(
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
