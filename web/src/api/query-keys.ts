/**
 * The start of every query's key. A query adds its own parameters after it.
 *
 * Answers under `persisted` are stored on the device by the second part of their key, so that part
 * must not change.
 */
export const queryKeys = {
  persisted: ['kept'],
  names: ['kept', 'names'],
  frequentLoops: ['kept', 'frequent'],
  runningGoals: ['kept', 'running-goals'],
  todaysEntries: ['kept', 'today'],
  lastTimes: ['kept', 'last-times'],
  findings: ['kept', 'findings'],
  reminders: ['kept', 'reminders'],

  entries: ['entries'],
  loopsOfTrigger: ['loops-of-trigger'],
  lastTimesOfTrigger: ['last-times-of-trigger'],
  records: ['records'],
  catalogue: ['catalogue'],

  insights: ['insights'],
  hasEntries: ['insights', 'has-entries'],
  loopMap: ['insights', 'map'],
  swaps: ['insights', 'swaps'],
  planProgress: ['insights', 'plans'],
  goalProgress: ['insights', 'goals'],
  rhythm: ['insights', 'rhythm'],
  calendar: ['insights', 'calendar'],
  latestLoops: ['insights', 'latest-loops'],
  usualTime: ['insights', 'usual-time'],
  weeks: ['insights', 'weeks'],
  review: ['insights', 'review'],

  trash: ['trash'],
  imports: ['imports'],
  importPreview: ['import-preview'],
  storage: ['storage'],

  security: ['security'],
  logins: ['logins'],
  tokens: ['tokens'],
  channels: ['channels'],
  pushHere: ['push-here'],
} as const;

/** For each kind of write, the queries whose answers it can change. */
export const affectedBy = {
  /**
   * Entries, names, and where days begin show on every screen of the journal. `findings` would read
   * the whole journal after each tap, so they are refetched by age, and when an urge comes.
   */
  journal: [
    queryKeys.names,
    queryKeys.frequentLoops,
    queryKeys.runningGoals,
    queryKeys.todaysEntries,
    queryKeys.lastTimes,
    queryKeys.lastTimesOfTrigger,
    queryKeys.reminders,
    queryKeys.entries,
    queryKeys.loopsOfTrigger,
    queryKeys.records,
    queryKeys.catalogue,
    queryKeys.insights,
    queryKeys.trash,
    queryKeys.imports,
    queryKeys.storage,
  ],
  plan: [
    queryKeys.names,
    queryKeys.records,
    queryKeys.planProgress,
    queryKeys.weeks,
    queryKeys.review,
    queryKeys.storage,
  ],
  /** Also for a unit, which shows wherever a goal does. */
  goal: [
    queryKeys.names,
    queryKeys.runningGoals,
    queryKeys.records,
    queryKeys.catalogue,
    queryKeys.goalProgress,
    // A behavior that is being cut down gets alternatives, and is never offered as one.
    queryKeys.swaps,
    queryKeys.findings,
    queryKeys.weeks,
    queryKeys.review,
    queryKeys.storage,
  ],
  dayOff: [queryKeys.runningGoals, queryKeys.goalProgress, queryKeys.review, queryKeys.storage],
  /** A reminder puts a shared behavior into the journal. */
  reminder: [queryKeys.reminders, queryKeys.names, queryKeys.storage],
  channels: [queryKeys.channels, queryKeys.pushHere],
  sharing: [queryKeys.records, queryKeys.catalogue],
  emptyingTrash: [queryKeys.trash, queryKeys.storage],
  /** Most changes to a password, a second factor or single sign-on can end other logins. */
  security: [queryKeys.security, queryKeys.logins, queryKeys.channels],
  logins: [queryKeys.logins, queryKeys.channels],
  tokens: [queryKeys.tokens],
};
