import './log.css';
import { t } from '@lingui/core/macro';
import { useLingui } from '@lingui/react';
import { Trans } from '@lingui/react/macro';
import { LifeBuoy } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useIsEditing } from '../entries/EntryEditorProvider';
import { BLANK_COMPOSER_DRAFT } from '../model/composer-draft';
import { PICKED_DRAFTS } from '../model/draft-keys';
import type { Entry } from '../model/entry';
import { useDraft } from '../session/use-draft';
import { useToday } from '../session/use-today';
import { formatLongDay } from '../time/format';
import { Screen, Section } from '../ui/Screen';
import { Loading } from '../ui/states';
import { useMediaQuery } from '../ui/use-media-query';
import { Composer } from './Composer';
import { type Due, DueDialog } from './DueDialog';
import { FrequentLoops } from './FrequentLoops';
import { GoalsToday } from './GoalsToday';
import { SavedPanel } from '../logging/SavedPanel';
import { TodaysEntries } from './TodaysEntries';
import { type LogEntry, useLogEntry } from '../logging/use-log-entry';
import { useLogOptions } from '../logging/use-log-options';
import { Welcome } from './Welcome';

interface Props {
  due: Due | undefined;
  onDueClosed: () => void;
}

export function LogScreen({ due, onDueClosed }: Props): ReactNode {
  const today = useToday();
  const [saved, setSaved] = useState<Entry>();
  // The panel's copy of the entry would be out of date after an edit.
  const isEditing = useIsEditing();
  if (isEditing && saved) setSaved(undefined);

  const log = useLogEntry(setSaved);

  return (
    <Screen
      title={t({ message: `Log`, context: 'screen' })}
      heading={t`What’s happening?`}
      above={<p className="muted">{formatLongDay(today, today)}</p>}
      action={
        <Link to="/urge" className="button soft urge-link">
          <LifeBuoy /> <Trans>I have an urge</Trans>
        </Link>
      }
    >
      <Columns onLog={log} />
      {due && !isEditing && <DueDialog due={due} onLog={log} onClose={onDueClosed} />}
      {saved && (
        <SavedPanel
          key={saved.id}
          entry={saved}
          onClose={() => {
            setSaved(undefined);
          }}
        />
      )}
    </Screen>
  );
}

/** Memoized, so that showing "Saved" renders nothing else. */
const Columns = memo(function Columns({ onLog }: { onLog: LogEntry }): ReactNode {
  useLingui();
  const { logOptions, isLoading, isEmpty } = useLogOptions();
  const draft = useDraft(PICKED_DRAFTS.composer, BLANK_COMPOSER_DRAFT);
  const hasLoops = logOptions.loops.length > 0;
  // As `.columns` in ui.css.
  const hasTwoColumns = useMediaQuery('(width >= 68rem)');
  const goals = <GoalsToday logOptions={logOptions} onLog={onLog} />;
  return (
    <div className="columns log">
      <div className="stack roomy">
        {isLoading && <Loading />}
        {isEmpty && <Welcome onPick={draft.set} />}
        {hasLoops && <FrequentLoops logOptions={logOptions} onLog={onLog} />}
        {!hasTwoColumns && !isLoading && goals}
        {!isLoading && (
          <Section title={hasLoops ? t`Something else` : t`Log a loop`}>
            <Composer logOptions={logOptions} draft={draft} onLog={onLog} />
          </Section>
        )}
      </div>
      <div className="stack roomy">
        {hasTwoColumns && goals}
        <TodaysEntries />
      </div>
    </div>
  );
});
