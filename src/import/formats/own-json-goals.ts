// The goal and the unit of a behavior in our own JSON.
import {
  EARLIER_GOAL_FIELDS,
  EarlierGoal,
  type EarlierTerms,
} from '../../database/entities/earlier-goal.entity.js';
import {
  DAILY,
  Goal,
  GOAL_FIELDS,
  type GoalKind,
  type GoalSettings,
  type GoalTerms,
  problemWithAmount,
  problemWithTimes,
} from '../../database/entities/goal.entity.js';
import { Unit, UNIT_FIELDS, type UnitSettings } from '../../database/entities/unit.entity.js';
import { columnRule } from '../../http/fields/column-rule.js';
import type { Draft, ParentDraft, Where } from '../draft.js';
import {
  checked,
  type Fields,
  objectAt,
  type Rules,
  rulesOf,
  warnOfUnknown,
} from './json-fields.js';
import { JSON_MESSAGES } from './json.messages.js';

const OPTIONAL = { required: false, nullable: true };
const GOAL_RULES: Rules = Object.fromEntries(
  GOAL_FIELDS.map((field) => [field, { ...columnRule(Goal, field), ...OPTIONAL }]),
);
const UNIT_RULES: Rules = Object.fromEntries(
  UNIT_FIELDS.map((field) => [field, { ...columnRule(Unit, field), ...OPTIONAL }]),
);
const EARLIER_RULES = rulesOf(EarlierGoal, ...EARLIER_GOAL_FIELDS);

export function readGoal(behavior: Fields, where: Where, draft: Draft): ParentDraft['goal'] {
  const given = Object.entries(checked(behavior, GOAL_RULES, where, draft)).filter(
    ([, value]) => value !== null,
  );
  const { goal, ...settings } = Object.fromEntries(given) as Partial<GoalSettings>;
  if (!goal) return undefined;
  checkTerms(goal, { ...DAILY, ...settings }, where, draft);
  return { goal, ...settings, earlierGoals: readEarlierGoals(behavior, goal, where, draft) };
}

export function readUnit(behavior: Fields, where: Where, draft: Draft): ParentDraft['unit'] {
  const { unit, usualAmount = null } = checked(
    behavior,
    UNIT_RULES,
    where,
    draft,
  ) as Partial<UnitSettings>;
  return unit ? { unit, usualAmount } : undefined;
}

function readEarlierGoals(
  behavior: Fields,
  goal: GoalKind,
  where: Where,
  draft: Draft,
): EarlierTerms[] {
  const items = behavior.earlierGoals ?? [];
  if (!Array.isArray(items)) {
    draft.findings.problem(where('earlierGoals'), JSON_MESSAGES.fileValueNotAnArray());
    return [];
  }
  draft.countList('earlierGoals', items.length);
  const earlierGoals: EarlierTerms[] = [];
  items.forEach((item, index) => {
    const whereInItem: Where = (field) => where(`earlierGoals.${index}.${field}`);
    const record = objectAt(where(`earlierGoals.${index}`), item, draft);
    if (!record) return;
    warnOfUnknown(record, EARLIER_GOAL_FIELDS, JSON_MESSAGES.unknownFieldOfEarlierGoal, draft);
    const terms = {
      ...DAILY,
      ...checked(record, EARLIER_RULES, whereInItem, draft),
    } as EarlierTerms;
    checkTerms(goal, terms, whereInItem, draft);
    if (terms.replacedOn <= (earlierGoals.at(-1)?.replacedOn ?? ''))
      draft.findings.problem(whereInItem('replacedOn'), JSON_MESSAGES.earlierGoalsOutOfOrder());
    earlierGoals.push(terms);
  });
  return earlierGoals;
}

function checkTerms(goal: GoalKind, terms: GoalTerms, where: Where, { findings }: Draft): void {
  const [times, amount] = [problemWithTimes(terms), problemWithAmount(goal, terms.amount)];
  if (times) findings.problem(where('times'), times);
  if (amount) findings.problem(where('amount'), amount);
}
