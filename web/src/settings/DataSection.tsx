import { plural, t } from '@lingui/core/macro';
import { FileDown, FileUp, Sheet, Trash } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { ErrorNotice, Notice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { SettingRow } from './SettingRow';
import { StorageCard } from './StorageCard';
import { useExport } from './use-export';

export function DataSection(): ReactNode {
  const download = useExport();
  const leftOut = download.data?.leftOut ?? 0;
  const exportRow = (
    format: Schemas['ExportFormat'],
    hint: string,
  ): { hint: string; action: () => void } => ({
    hint: download.isPending && download.variables === format ? t`Preparing the file…` : hint,
    action: () => {
      if (!download.isPending) download.mutate(format);
    },
  });

  return (
    <Section title={t`Your data`}>
      <ul className="card flush divided">
        <SettingRow
          icon={FileUp}
          label={t`Import`}
          hint={t`From a spreadsheet or another app`}
          action="/settings/import"
        />
        <SettingRow
          icon={FileDown}
          label={t`Export as JSON`}
          {...exportRow('json', t`Everything, to keep or to import again`)}
        />
        <SettingRow
          icon={Sheet}
          label={t`Export as CSV`}
          {...exportRow('csv', t`Your entries, for a spreadsheet`)}
        />
        <SettingRow
          icon={Trash}
          label={t`Trash`}
          hint={t`What you deleted in the last 30 days`}
          action="/settings/trash"
        />
      </ul>
      <ErrorNotice error={download.error} />
      {leftOut > 0 && (
        <Notice isWarning role="alert">
          {t`The file lacks the changes to ${plural(leftOut, { one: '# entry', other: '# entries' })} that the server does not have yet.`}
        </Notice>
      )}
      <StorageCard />
    </Section>
  );
}
