import type { Pair } from '../model/entry';
import type { Day } from '../time/days';

/** Logs a loop now, or on an earlier day. Resolves to whether it was saved. */
export type LogEntry = (pair: Pair, resisted: boolean, day?: Day) => Promise<boolean>;
