import {
  type QueryKey,
  useMutation,
  type UseMutationResult,
  useQueryClient,
} from '@tanstack/react-query';
import { waitAtMost } from '../time/wait-at-most';
import { invalidate } from './invalidate';

export type Mutation<Result = unknown, Input = void> = UseMutationResult<Result, Error, Input>;

const REFETCH_WAIT_MS = 3000;

/**
 * A change that needs the server. It counts as done once the `affected` queries on screen have been
 * refetched. Unlike a callback given to `mutate`, `onDone` also runs if that removed the component.
 */
export function useWrite<Result, Input = void>(
  affected: QueryKey[],
  write: (input: Input) => Promise<Result>,
  onDone?: (result: Result, input: Input) => void,
): Mutation<Result, Input> {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: write,
    onSuccess: async (result, input) => {
      await waitAtMost(REFETCH_WAIT_MS, invalidate(queries, affected));
      onDone?.(result, input);
    },
  });
}
