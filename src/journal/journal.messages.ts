import { defineMessages } from '../common/text/messages.js';

export const JOURNAL_MESSAGES = defineMessages({
  triggerNotUsable: () => 'is not a trigger that you can use',
  behaviorNotUsable: () => 'is not a behavior that you can use',
  triggerMergedWithItself: () => 'must be another trigger',
  behaviorMergedWithItself: () => 'must be another behavior',
});
