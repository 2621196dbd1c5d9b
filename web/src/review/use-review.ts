import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { LARGEST_PAGE, readAllPages } from '../api/pages';
import { queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { chartStart } from '../charts/axis';
import { readEntries } from '../entries/read-entries';
import type { Entry } from '../model/entry';
import { useAccount, useApi } from '../session/context';
import { startOfWeek } from '../time/days';
import { type Choices, isChosen, queryOf } from './choice';
import { type Range, shifted } from './range';

type Figures = Schemas['ReviewDto'];

export interface Review extends Figures {
  weeks: Schemas['WeekListDto'];
  /** Oldest first. Undefined unless notes were asked for. */
  notes: Entry[] | undefined;
}

export interface Wanted {
  range: Range;
  choices: Choices;
  hasNotes: boolean;
}

/** One query with no placeholder, so that no part of the sheet is ever from an earlier choice. */
export function useReview(wanted: Wanted, enabled: boolean): UseQueryResult<Review> {
  const api = useApi();
  const { weekStart } = useAccount();
  return useQuery({
    queryKey: [...queryKeys.review, wanted],
    enabled,
    queryFn: async () => {
      const { range, choices, hasNotes } = wanted;
      const query = { ...range, ...queryOf(choices) };
      const charted = { ...query, from: chartStart(shifted(range, -1).from, range.to, weekStart) };
      const [review, weeks, notes] = await Promise.all([
        dataOf(api.GET('/api/v1/insights/review', { params: { query } })),
        dataOf(api.GET('/api/v1/insights/weeks', { params: { query: charted } })),
        hasNotes ? readNotes(api, wanted) : undefined,
      ]);
      // The charts reach further back, and must not bring up a habit that the review is not about.
      const firstWeek = startOfWeek(review.previous.from, weekStart);
      const habits = weeks.habits.filter(
        (habit) =>
          habit.weeks.some(({ from }) => from >= firstWeek) ||
          review.goals.some(({ behavior }) => behavior.id === habit.behavior.id),
      );
      return { ...review, weeks: { ...weeks, habits }, notes };
    },
  });
}

async function readNotes(api: Api, { range, choices }: Wanted): Promise<Entry[]> {
  const entries = await readAllPages((cursor) =>
    readEntries(api, { ...range, order: 'asc', limit: LARGEST_PAGE, cursor }),
  );
  return entries.filter(
    ({ values: { trigger, behavior, description, reward, result } }) =>
      isChosen(choices.trigger, trigger.id) &&
      isChosen(choices.behavior, behavior.id) &&
      [description, reward, result].some(Boolean),
  );
}
