import './loops.css';
import { i18n } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useParams } from 'wouter';
import { Button } from '../ui/Button';
import { Screen } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { BehaviorDialog } from './BehaviorDialog';
import { Catalogue } from './Catalogue';
import { NestedView } from './NestedView';
import { TriggerDialog } from './TriggerDialog';
import { useRecords } from './use-records';

const VIEWS = [
  { view: undefined, to: '/loops', label: msg`By trigger` },
  { view: 'behaviors', to: '/loops/behaviors', label: msg`By behavior` },
  { view: 'catalogue', to: '/loops/catalogue', label: msg`Catalogue` },
];

export default function LoopsScreen(): ReactNode {
  const { view } = useParams<{ view?: string }>();
  const records = useRecords();
  const [isCreating, setIsCreating] = useState(false);
  const kind = view ? 'behavior' : 'trigger';
  const NewDialog = view ? BehaviorDialog : TriggerDialog;

  const create = (
    <Button
      onClick={() => {
        setIsCreating(true);
      }}
    >
      <Plus /> {kind === 'trigger' ? t`New trigger` : t`New behavior`}
    </Button>
  );
  const views = (
    <nav className="segments" aria-label={t`Views`}>
      {VIEWS.map((one) => (
        <Link key={one.to} to={one.to} aria-current={one.view === view ? 'page' : undefined}>
          {i18n._(one.label)}
        </Link>
      ))}
    </nav>
  );
  return (
    <Screen title={t`Loops`} action={create}>
      <div className="loops">
        {views}
        <Loaded query={records}>
          {(data) =>
            view === 'catalogue' ? (
              <Catalogue records={data} />
            ) : (
              <NestedView kind={kind} records={data} />
            )
          }
        </Loaded>
      </div>
      {isCreating && (
        <NewDialog
          onClose={() => {
            setIsCreating(false);
          }}
        />
      )}
    </Screen>
  );
}
