import { counted } from '../common/text/counted.js';
import { defineMessages } from '../common/text/messages.js';

export const BEHAVIOR_MESSAGES = defineMessages({
  needsUnit: () => 'needs a unit',
  needsGoal: () => 'needs a goal',
  onlyForGoalToBuild: () => 'is only for a goal to build',
  notCreator: () => 'Only its creator can change or delete a shared behavior',
  behaviorFrozen: () => 'This shared behavior is frozen: another user relies on it',
  tooManyDaysOff: ({ max }: { max: number }) =>
    `is one too many: a journal holds ${counted(max, 'day')} off`,
  onlyForGoalWithPeriod: () => 'is only for a goal to build, or one with an amount',
});
