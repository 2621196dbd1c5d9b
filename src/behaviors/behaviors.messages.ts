import { defineMessages } from '../common/text/messages.js';

export const BEHAVIOR_MESSAGES = defineMessages({
  needsUnit: () => 'needs a unit',
  needsGoal: () => 'needs a goal',
  onlyForGoalToBuild: () => 'is only for a goal to build',
});
