import { useMutation } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import type { Schemas } from '../api/types';
import type { Mutation } from '../api/use-write';
import { saveFile } from '../device/save-file';
import { useSession } from '../session/context';
import { useToday } from '../session/use-today';

/** Saves the journal as a file. `leftOut` counts the entries whose changes the server does not have. */
export function useExport(): Mutation<{ leftOut: number }, Schemas['ExportFormat']> {
  const { api, outbox } = useSession();
  const today = useToday();
  return useMutation({
    mutationFn: async (format: Schemas['ExportFormat']) => {
      await outbox.send();
      const file = await dataOf(
        api.GET('/api/v1/export', { params: { query: { format } }, parseAs: 'blob' }),
      );
      saveFile(file, `habit-journal-${today}.${format}`);
      return { leftOut: outbox.getState().pending.length };
    },
  });
}
