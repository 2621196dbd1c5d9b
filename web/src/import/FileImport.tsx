import { useQuery } from '@tanstack/react-query';
import { FileText } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { hasStatus, Unreachable } from '../api/errors';
import { affectedBy, queryKeys } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { useSession } from '../session/context';
import { formatPercent } from '../text/numbers';
import { ErrorNotice, Notice } from '../ui/Notice';
import { UserText } from '../ui/UserText';
import { Done } from './Done';
import type { ImportOptions } from './options';
import { OptionsForm } from './OptionsForm';
import { Preview } from './Preview';
import { Question } from './Question';
import { upload } from './upload';

/** One file's way: dry runs until its questions are answered, then the import. */
export function FileImport({ file, onClose }: { file: File; onClose: () => void }): ReactNode {
  const session = useSession();
  const id = useId();
  const card = useRef<HTMLDivElement>(null);
  const [options, setOptions] = useState<ImportOptions>({});
  const [uploaded, setUploaded] = useState(0);

  const send = (dryRun: boolean): ReturnType<typeof upload> => {
    setUploaded(0);
    return upload(session, file, { ...options, dryRun }, setUploaded);
  };
  const preview = useQuery({
    queryKey: [...queryKeys.importPreview, id, options],
    // A refusal is an answer here, and nothing to try again.
    queryFn: () =>
      send(true).catch((error: unknown) => {
        if (hasStatus(error, 400, 413, 422)) return error;
        throw error;
      }),
    // Each refetch would upload the file again.
    staleTime: 'static',
    gcTime: 0,
  });
  const store = useWrite(affectedBy.journal, () => send(false));
  const change = (changes: ImportOptions): void => {
    setOptions({ ...options, ...changes });
  };

  // Each answer replaces the control that had the focus.
  useEffect(() => card.current?.focus({ preventScroll: true }), [options]);

  if (store.data) return <Done report={store.data} onClose={onClose} />;
  const isBusy = preview.isFetching || store.isPending;
  const answer = preview.data;
  return (
    <div ref={card} className="card stack form" tabIndex={-1}>
      <div className="file-name">
        <FileText />
        <strong className="grow">
          <UserText>{file.name}</UserText>
        </strong>
        <button type="button" className="button quiet" disabled={store.isPending} onClick={onClose}>
          Cancel
        </button>
      </div>
      {isBusy && (
        <Progress
          uploaded={uploaded}
          task={store.isPending ? 'Storing your entries' : 'Reading the file'}
        />
      )}
      {!isBusy && <ErrorNotice error={preview.error} onRetry={() => void preview.refetch()} />}
      {!isBusy && <ErrorNotice error={store.error} />}
      {store.error instanceof Unreachable && (
        <Notice>It may have been stored all the same. Importing again adds nothing twice.</Notice>
      )}
      {!isBusy && answer && (
        <>
          {answer instanceof Error ? (
            <Question error={answer} onAnswer={change} />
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
  return (
    <label className="field" role="status">
      {isSending
        ? `Sending the file: ${formatPercent(uploaded)}`
        : `${task}. Years of history can take half a minute.`}
      <progress value={isSending ? uploaded : undefined} />
    </label>
  );
}
