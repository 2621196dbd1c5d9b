import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Library } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import type { Behavior } from '../api/types';
import { BLANK_COMPOSER_DRAFT } from '../model/composer-draft';
import { PICKED_DRAFTS } from '../model/draft-keys';
import { describeGoal } from '../model/goal-words';
import { useDevice } from '../session/context';
import { isolated, lineOf } from '../text/sentences';
import { Button } from '../ui/Button';
import { SearchField } from '../ui/fields';
import { MorePages } from '../ui/MorePages';
import { Name } from '../ui/Name';
import { Empty, Loaded } from '../ui/states';
import { useDebounced } from '../ui/use-debounced';
import { TextWithUnits, UserLines } from '../ui/UserText';
import { GoalDialog } from './GoalDialog';
import type { Records } from './records';
import { useCatalogue } from './use-catalogue';

export function Catalogue({ records }: { records: Records }): ReactNode {
  const [search, setSearch] = useState('');
  const q = useDebounced(search.trim()) || undefined;
  const query = useCatalogue(q);
  const behaviors = query.data?.pages.flatMap(({ data }) => data) ?? [];

  return (
    <>
      <SearchField label={t`Search the catalogue`} value={search} onChange={setSearch} />
      <div className="stack">
        <Loaded query={query}>
          {() =>
            behaviors.length === 0 ? (
              <Empty icon={Library} title={q ? t`Nothing matches` : t`Nothing is shared yet`}>
                <Trans>
                  The catalogue holds the behaviors that people on this server chose to share. Yours
                  stay private unless you share them.
                </Trans>
              </Empty>
            ) : (
              <>
                <p className="muted">
                  <Trans>
                    Behaviors that people on this server chose to share. What you log with one stays
                    private. Whoever shared it can tell only that somebody uses it.
                  </Trans>
                </p>
                <ul className="card flush divided">
                  {behaviors.map((behavior) => (
                    <Row key={behavior.id} behavior={behavior} records={records} />
                  ))}
                </ul>
              </>
            )
          }
        </Loaded>
        <MorePages query={query} onScroll />
      </div>
    </>
  );
}

function Row({ behavior, records }: { behavior: Behavior; records: Records }): ReactNode {
  const device = useDevice();
  const [, navigate] = useLocation();
  const [isSettingGoal, setIsSettingGoal] = useState(false);
  const facts = [behavior.mine && t`Shared by you`, behavior.goal && describeGoal(behavior)];
  const name = isolated(behavior.name);

  function takeToLog(): void {
    device.saveDraft(PICKED_DRAFTS.composer, { ...BLANK_COMPOSER_DRAFT, behavior: behavior.name });
    navigate('/');
  }

  return (
    <li className="item">
      <p className="grow">
        <Name of={behavior} />
        {behavior.description && <UserLines className="small">{behavior.description}</UserLines>}
        <span className="small">
          <TextWithUnits>{lineOf(facts)}</TextWithUnits>
        </span>
      </p>
      <Button
        variant="quiet"
        aria-label={t`Goal for ${name}`}
        translate="no"
        onClick={() => {
          setIsSettingGoal(true);
        }}
      >
        <span translate="yes">
          <Trans>Goal</Trans>
        </span>
      </Button>
      <Button
        variant="quiet"
        aria-label={t({
          message: `Log ${name}`,
          comment: 'A button that starts an entry for this behavior.',
        })}
        translate="no"
        onClick={takeToLog}
      >
        <span translate="yes">
          <Trans context="verb">Log</Trans>
        </span>
      </Button>
      {isSettingGoal && (
        <GoalDialog
          parent={behavior}
          records={records}
          onClose={() => {
            setIsSettingGoal(false);
          }}
        />
      )}
    </li>
  );
}
