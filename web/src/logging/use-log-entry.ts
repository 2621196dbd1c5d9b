import { t } from '@lingui/core/macro';
import { useCallback } from 'react';
import { errorMessageOf } from '../api/error-message';
import { useReadMeasure } from '../entries/use-names';
import { type Entry, newValues, type Pair } from '../model/entry';
import { useSession } from '../session/context';
import { paragraphOf } from '../text/sentences';
import { type Day, localTimeOf } from '../time/days';
import { useToast } from '../ui/Toasts';

/** Logs a loop now, or on an earlier day. Resolves to whether it was saved. */
export type LogEntry = (pair: Pair, resisted: boolean, day?: Day) => Promise<boolean>;

export function useLogEntry(onSaved: (entry: Entry) => void): LogEntry {
  const { clock, outbox } = useSession();
  const toast = useToast();
  const readMeasure = useReadMeasure();
  return useCallback<LogEntry>(
    async (pair, resisted, day) => {
      const { usualAmount } = readMeasure(pair.behavior);
      const values = newValues(pair, resisted, day ?? localTimeOf(clock.now()), usualAmount);
      try {
        onSaved(await outbox.log(values));
        return true;
      } catch (error) {
        toast({ message: paragraphOf([t`Not saved.`, errorMessageOf(error)]) });
        return false;
      }
    },
    [clock, outbox, toast, readMeasure, onSaved],
  );
}
