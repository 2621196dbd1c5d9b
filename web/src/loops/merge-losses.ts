import { t } from '@lingui/core/macro';
import { describeGoal } from '../model/goal-words';
import { isSameName } from '../text/names';
import { quoted } from '../text/sentences';
import type { Parent } from './records';

/** What the server drops of `source` when it merges it into `target`. */
export function lossesOf(source: Parent, target: Parent): string[] {
  const losses: (string | false | null)[] = [];
  const other = quoted(target.name);
  const text = quoted(source.description ?? '');
  const description =
    source.description && source.description !== target.description && t`Its description, ${text}`;

  if (source.kind === 'trigger' && target.kind === 'trigger') {
    const { plan, category } = source;
    const note = plan?.note && quoted(plan.note);
    losses.push(
      plan &&
        target.plan &&
        (note
          ? t`Its plan, with the note ${note}, since ${other} has its own`
          : t`Its plan, since ${other} has its own`),
      plan &&
        !target.plan &&
        target.placeholder &&
        (note
          ? t`Its plan, with the note ${note}, since ${other} cannot have one`
          : t`Its plan, since ${other} cannot have one`),
      description,
      category && category !== target.category && t`Its category`,
    );
  } else if (source.kind === 'behavior' && target.kind === 'behavior') {
    const { type, mine } = source;
    const goal = source.goal && describeGoal(source);
    const [oldUnit, newUnit] = [quoted(source.unit ?? ''), quoted(target.unit ?? '')];
    losses.push(
      source.unit &&
        target.unit &&
        !isSameName(source.unit, target.unit) &&
        t`Its unit. The two are measured differently, and no amount is converted: what is in ${oldUnit} now will read as ${newUnit}`,
      goal &&
        target.goal &&
        t({
          message: `Its goal (${goal}), since ${other} has its own`,
          comment: '{goal} is a label, such as "Cutting down".',
        }),
      // Someone else's stays in the catalogue as it is.
      mine && description,
      mine && type !== 'other' && type !== target.type && t`Its area of life`,
    );
  }
  return losses.filter((loss): loss is string => Boolean(loss));
}

/** For a merge of a behavior that has a unit with one that has none. */
export function unitNoteOf(source: Parent, target: Parent): string | undefined {
  if (source.kind !== 'behavior' || target.kind !== 'behavior') return undefined;
  const onlyUnit = source.unit ?? target.unit;
  if (onlyUnit === null || (source.unit && target.unit)) return undefined;
  const name = quoted((source.unit ? target : source).name);
  const unit = quoted(onlyUnit);
  return t`${name} has no unit. Its entries will be counted in ${unit}, each as one unless it has an amount.`;
}

/** All that the person must have seen before the merge. */
export function warningsOf(source: Parent, target: Parent): string[] {
  return [lossesOf(source, target), unitNoteOf(source, target) ?? []].flat();
}
