import './import.css';
import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '../ui/Notice';
import { BackLink, Screen } from '../ui/Screen';
import { FileImport } from './FileImport';
import { History } from './History';
import { MAX_FILE_BYTES } from './upload';

export default function ImportScreen(): ReactNode {
  const [file, setFile] = useState<File>();
  const [error, setError] = useState<Error>();

  async function choose(chosen: File | undefined): Promise<void> {
    if (!chosen) return;
    if (chosen.size > MAX_FILE_BYTES)
      throw new Error(t`That file is over 100 MiB. Import it in parts.`);
    // A copy, so that what is imported is what was previewed, even if the file is saved again.
    setFile(new File([await chosen.arrayBuffer()], chosen.name));
    setError(undefined);
  }

  return (
    <Screen title={t`Import`} above={<BackLink to="/settings">{t`Settings`}</BackLink>}>
      <div className="stack roomy import">
        {file ? (
          <FileImport
            file={file}
            onClose={() => {
              setFile(undefined);
            }}
          />
        ) : (
          <label className="card empty covered drop">
            <input
              type="file"
              aria-label={t`Choose a file`}
              onChange={({ target }) => void choose(target.files?.[0]).catch(setError)}
            />
            <FileUp />
            <span className="button primary">
              <Trans>Choose a file</Trans>
            </span>
            <span className="muted">
              <Trans>
                A spreadsheet of your own (CSV, Excel or OpenDocument), an export from here, or one
                from Daylio, Loop, HabitBull, Streaks, Way of Life, HabitKit or Beaver Habits. You
                see a preview before anything is stored.
              </Trans>
            </span>
          </label>
        )}
        <ErrorNotice error={error} />
        <History />
      </div>
    </Screen>
  );
}
