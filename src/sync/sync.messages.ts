import { defineMessages } from '../common/text/messages.js';

export const SYNC_MESSAGES = defineMessages({
  notSyncCursor: () => 'is not one from GET /sync',
  syncCursorOutdated: () =>
    'That cursor is from before a restore, or from another journal. Sync again without one',
});
