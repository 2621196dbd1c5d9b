import { useMutation } from '@tanstack/react-query';
import type { Mutation } from '../api/use-write';
import { useReadMeasure } from '../entries/use-names';
import { type Entry, type Named, newValues, type Pair } from '../model/entry';
import { useSession } from '../session/context';
import { localTimeOf } from '../time/days';

export interface Ending extends Pair {
  strength: number | null;
  resisted: boolean;
  /** What was done in place of the habit. */
  instead?: Named;
}

/** Doing something else is two entries: the habit was resisted, and the other thing was done. */
export function useEndUrge(onDone: (entries: Entry[]) => void): Mutation<Entry[], Ending> {
  const { clock, outbox } = useSession();
  const readMeasure = useReadMeasure();
  return useMutation({
    mutationFn: ({ trigger, behavior, strength, resisted, instead }) => {
      const now = localTimeOf(clock.now());
      const all = [
        newValues({ trigger, behavior }, resisted, now, readMeasure(behavior).usualAmount),
      ];
      if (instead)
        all.push(
          newValues({ trigger, behavior: instead }, false, now, readMeasure(instead).usualAmount),
        );
      return Promise.all(all.map((values) => outbox.log({ ...values, urge: strength })));
    },
    onSuccess: onDone,
  });
}
