import { defineMessages } from '../../common/text/messages.js';

export const ENTITY_MESSAGES = defineMessages({
  reminderWithTwoSubjects: () => 'must be null in a reminder that has a triggerId',
  notWeekdays: () => 'must list one or more different days, from 1 for Monday to 7 for Sunday',
  zeroAmountToBuild: () => 'must be above 0 in a goal to build',
  moreTimesThanDays: ({ days }: { days: number }) => `must be at most days, which is ${days}`,
});
