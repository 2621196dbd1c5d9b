import type { UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { affectedBy, queryKeys } from '../api/query-keys';
import { type Mutation, useWrite } from '../api/use-write';
import { useAccount, useApi, useClock } from '../session/context';
import { usePersistedQuery } from '../session/use-persisted-query';
import { monotonicTime } from '../time/monotonic-time';
import type { GoalDay, RunningGoal } from './goal-status';

export function useRunningGoals(): UseQueryResult<{ readAt: number; goals: RunningGoal[] }> {
  const clock = useClock();
  const { dayStartHour } = useAccount();
  return usePersistedQuery(queryKeys.runningGoals, async (api) => {
    const readAt = monotonicTime();
    // Not `useToday`, which may not have caught up with midnight when this is read again.
    const query = { today: clock.today(dayStartHour) };
    const answer = await dataOf(api.GET('/api/v1/insights/today', { params: { query } }));
    return { readAt, goals: answer.data };
  });
}

export function useToggleDayOff(behaviorId: string, day: GoalDay, onDone: () => void): Mutation {
  const api = useApi();
  return useWrite(
    affectedBy.dayOff,
    () => {
      const path = '/api/v1/behaviors/{id}/skips/{day}';
      const options = { params: { path: { id: behaviorId, day: day.date } } };
      return day.dayOff ? api.DELETE(path, options) : api.PUT(path, options);
    },
    onDone,
  );
}
