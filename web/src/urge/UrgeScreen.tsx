import './urge.css';
import { t } from '@lingui/core/macro';
import { type ReactNode, useState } from 'react';
import { findOrNew } from '../logging/NamePicker';
import { useLogOptions } from '../logging/use-log-options';
import type { Entry } from '../model/entry';
import { BackLink, Screen } from '../ui/Screen';
import { Loading } from '../ui/states';
import { Afterwards } from './Afterwards';
import { CuePicker } from './CuePicker';
import { InTheMoment } from './InTheMoment';
import type { UrgeDraft } from './urge-draft';
import { useUrgeDraft } from './use-urge-draft';

export function UrgeScreen(): ReactNode {
  const { logOptions, isLoading } = useLogOptions();
  const urge = useUrgeDraft();
  const [saved, setSaved] = useState<{ entries: Entry[]; urge: UrgeDraft }>();

  function step(): ReactNode {
    if (saved) {
      return (
        <Afterwards
          entries={saved.entries}
          onUndone={() => {
            urge.change(saved.urge);
            setSaved(undefined);
          }}
        />
      );
    }
    if (isLoading) return <Loading />;
    if (!urge.value.trigger) {
      return (
        <CuePicker
          cues={logOptions.triggers.filter(({ placeholder }) => !placeholder)}
          onPick={(trigger) => {
            urge.change({ trigger, behavior: null });
          }}
        />
      );
    }
    return (
      <InTheMoment
        cue={findOrNew(logOptions.triggers, urge.value.trigger)}
        logOptions={logOptions}
        urge={urge.value}
        onChange={urge.change}
        onEnded={(entries) => {
          urge.discard();
          setSaved({ entries, urge: urge.value });
        }}
      />
    );
  }

  return (
    <div className="urge">
      <Screen
        title={t`An urge`}
        above={<BackLink to="/">{t({ message: `Log`, context: 'screen' })}</BackLink>}
      >
        {step()}
      </Screen>
    </div>
  );
}
