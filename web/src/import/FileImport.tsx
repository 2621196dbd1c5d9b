import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { FileText } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { UnreachableError } from '../api/errors';
import { formatPercent } from '../text/numbers';
import { paragraphOf } from '../text/sentences';
import { Button } from '../ui/Button';
import { ErrorNotice, Notice } from '../ui/Notice';
import { UserText } from '../ui/UserText';
import { ImportResult } from './ImportResult';
import { type ImportOptions, withAnswer } from './options';
import { OptionsForm } from './OptionsForm';
import { Preview } from './Preview';
import { Refusal } from './Refusal';
import { useFileImport } from './use-file-import';

/** One file's way: dry runs until its questions are answered, then the import. */
export function FileImport({ file, onClose }: { file: File; onClose: () => void }): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const [options, setOptions] = useState<ImportOptions>({});
  const { preview, store, uploaded } = useFileImport(file, options);
  const change = (changes: ImportOptions): void => {
    setOptions(withAnswer(options, changes));
  };

  // Each answer replaces the control that had the focus.
  useEffect(() => card.current?.focus({ preventScroll: true }), [options]);

  if (store.data) return <ImportResult report={store.data} onClose={onClose} />;
  const isBusy = preview.isFetching || store.isPending;
  const answer = preview.data;
  return (
    <div ref={card} className="card stack form" tabIndex={-1}>
      <div className="file-name">
        <FileText />
        <strong className="grow">
          <UserText>{file.name}</UserText>
        </strong>
        <Button variant="quiet" disabled={store.isPending} onClick={onClose}>
          <Trans>Cancel</Trans>
        </Button>
      </div>
      {isBusy && (
        <Progress
          uploaded={uploaded}
          task={store.isPending ? t`Storing your entries.` : t`Reading the file.`}
        />
      )}
      {!isBusy && <ErrorNotice error={preview.error} onRetry={() => void preview.refetch()} />}
      {!isBusy && <ErrorNotice error={store.error} />}
      {store.error instanceof UnreachableError && (
        <Notice>
          <Trans>It may have been stored all the same. Importing again adds nothing twice.</Trans>
        </Notice>
      )}
      {!isBusy && answer && (
        <>
          {answer instanceof Error ? (
            <Refusal error={answer} options={options} onChange={change} />
          ) : (
            <Preview
              report={answer}
              options={options}
              onChange={change}
              onImport={() => {
                store.mutate();
              }}
            />
          )}
          <OptionsForm
            options={options}
            isOpen={answer instanceof Error && answer.choices.length === 0}
            onChange={setOptions}
          />
        </>
      )}
    </div>
  );
}

function Progress({ uploaded, task }: { uploaded: number; task: string }): ReactNode {
  const isSending = uploaded < 1;
  const percent = formatPercent(uploaded);
  return (
    <label className="field" role="status">
      {isSending
        ? t`Sending the file: ${percent}`
        : paragraphOf([task, t`Years of history can take half a minute.`])}
      <progress value={isSending ? uploaded : undefined} />
    </label>
  );
}
