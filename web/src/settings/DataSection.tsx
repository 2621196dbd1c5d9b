import { FileDown, FileUp, Sheet, Trash } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatEntryCount } from '../text/numbers';
import { ErrorNotice, Notice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { SettingRow } from './SettingRow';
import { StorageCard } from './StorageCard';
import { useExport } from './use-export';

export function DataSection(): ReactNode {
  const download = useExport();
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
        <Notice isWarning role="alert">
          The file lacks the changes to {formatEntryCount(download.data.leftOut)} that the server
          does not have yet.
        </Notice>
      )}
      <StorageCard />
    </Section>
  );
}
