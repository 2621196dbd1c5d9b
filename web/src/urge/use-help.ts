import { useQuery } from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { queryKeys } from '../api/query-keys';
import { entriesOf } from '../entries/read-entries';
import { useNames } from '../entries/use-names';
import { useFrequentLoops } from '../logging/use-log-options';
import type { Entry } from '../model/entry';
import { clearOnesOf } from '../model/findings';
import { overlay } from '../model/overlay';
import { useApi } from '../session/context';
import { useLocalChanges } from '../session/use-outbox-state';
import { usePersistedQuery } from '../session/use-persisted-query';
import { HOUR } from '../time/days';
import { monotonicTime } from '../time/monotonic-time';
import type { KeptFinding } from './help';

async function readLastTimes(
  api: Api,
  triggerId?: string,
): Promise<{ readAt: number; data: Entry[] }> {
  const readAt = monotonicTime();
  const query = { triggerId, exclude: 'links' };
  const { data } = await dataOf(api.GET('/api/v1/insights/last-times', { params: { query } }));
  return { readAt, data: entriesOf(data) };
}

async function readFindings(api: Api): Promise<KeptFinding[]> {
  const { data, resisting } = await dataOf(api.GET('/api/v1/insights/swaps'));
  return [...data, ...resisting].flatMap((swap) => {
    const { trigger, behavior, meanMood, rated } = swap;
    const better = clearOnesOf(swap).map((one) => ({
      behaviorId: one.behavior?.id,
      meanMood: one.meanMood,
      rated: one.rated,
    }));
    if (better.length === 0) return [];
    return { triggerId: trigger.id, behaviorId: behavior.id, meanMood, rated, better };
  });
}

/** An urge may come where there is no signal, so its help is fetched ahead, after the first screen. */
export function useKeepHelpOnDevice(): void {
  // The cues and their habits, whichever screen is open.
  useFrequentLoops();
  const enabled = useNames().isFetched;
  usePersistedQuery(queryKeys.lastTimes, readLastTimes, { enabled });
  // These take the whole journal to work out, and one more entry seldom changes them.
  usePersistedQuery(queryKeys.findings, readFindings, { enabled, staleTime: HOUR });
}

export function useFindings(): KeptFinding[] {
  return usePersistedQuery(queryKeys.findings, readFindings).data ?? [];
}

/** Newest first. With a signal, a cue that is too rare for the device's copy has its own too. */
export function useLastTimes(triggerId: string | undefined): Entry[] {
  const api = useApi();
  const kept = usePersistedQuery(queryKeys.lastTimes, readLastTimes).data;
  const own = useQuery({
    queryKey: [...queryKeys.lastTimesOfTrigger, triggerId],
    queryFn: () => readLastTimes(api, triggerId),
    enabled: triggerId !== undefined,
  }).data;
  const newest = own && own.readAt >= (kept?.readAt ?? 0) ? own : kept;
  return overlay(newest?.data ?? [], useLocalChanges(newest?.readAt), () => true);
}
