import { useMutation } from '@tanstack/react-query';
import { FileDown, FileUp, Sheet, Trash } from 'lucide-react';
import type { ReactNode } from 'react';
import { dataOf } from '../api/client';
import type { Schemas } from '../api/types';
import { saveFile } from '../device/save-file';
import { useSession } from '../session/context';
import { useToday } from '../session/use-today';
import { countedEntries } from '../text/numbers';
import { ErrorNotice, Notice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { SettingRow } from './SettingRow';
import { StorageCard } from './StorageCard';

export function DataSection(): ReactNode {
  const { api, outbox } = useSession();
  const today = useToday();
  const download = useMutation({
    mutationFn: async (format: Schemas['ExportFormat']) => {
      await outbox.send();
      const file = await dataOf(
        api.GET('/api/v1/export', { params: { query: { format } }, parseAs: 'blob' }),
      );
      saveFile(file, `habit-journal-${today}.${format}`);
      return { leftOut: outbox.getState().pending.length };
    },
  });
  const exportRow = (
    format: Schemas['ExportFormat'],
    hint: string,
  ): { hint: string; action: () => void } => ({
    hint: download.isPending && download.variables === format ? 'Preparing the file…' : hint,
    action: () => {
      if (!download.isPending) download.mutate(format);
    },
  });

  return (
    <Section title="Your data">
      <ul className="card flush divided">
        <SettingRow
          icon={FileUp}
          label="Import"
          hint="From a spreadsheet or another app"
          action="/settings/import"
        />
        <SettingRow
          icon={FileDown}
          label="Export as JSON"
          {...exportRow('json', 'Everything, to keep or to import again')}
        />
        <SettingRow
          icon={Sheet}
          label="Export as CSV"
          {...exportRow('csv', 'Your entries, for a spreadsheet')}
        />
        <SettingRow
          icon={Trash}
          label="Trash"
          hint="What you deleted in the last 30 days"
          action="/settings/trash"
        />
      </ul>
      <ErrorNotice error={download.error} />
      {download.data && download.data.leftOut > 0 && (
        <Notice isWarm role="alert">
          The file lacks the changes to {countedEntries(download.data.leftOut)} that the server does
          not have yet.
        </Notice>
      )}
      <StorageCard />
    </Section>
  );
}
