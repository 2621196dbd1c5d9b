import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Route, ShieldCheck } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { urgeOptions } from '../entries/urge-scale';
import { behaviorsAfter, type LogOptions } from '../logging/log-options';
import { findOrNew, NamePicker } from '../logging/NamePicker';
import { useLoopsOfTrigger } from '../logging/use-log-options';
import { type Entry, isSameParent, type Named } from '../model/entry';
import { Button } from '../ui/Button';
import { SelectField } from '../ui/fields';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { UserText } from '../ui/UserText';
import { clearlyBetter, type Cue, habitsAfter, lastTimesOf } from './help';
import { FeltBetter, LastTimes, YourPlan } from './OwnWords';
import type { UrgeDraft } from './urge-draft';
import { useEndUrge } from './use-end-urge';
import { useFindings, useLastTimes } from './use-help';
import { Waiting } from './Waiting';

interface Props {
  cue: Cue;
  logOptions: LogOptions;
  urge: UrgeDraft;
  onChange: (changes: Partial<UrgeDraft>) => void;
  onEnded: (entries: Entry[]) => void;
}

export function InTheMoment({ cue, logOptions, urge, onChange, onEnded }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const findings = useFindings();
  const entries = useLastTimes(cue.id);
  const ownLoops = useLoopsOfTrigger(cue.id) ?? [];
  const ending = useEndUrge(onEnded);

  // The button that led here is gone, and would take the focus with it.
  useEffect(() => form.current?.focus({ preventScroll: true }), []);

  const [usual] = habitsAfter(cue, logOptions, [
    ...ownLoops,
    ...entries.map(({ values }) => values),
  ]);
  const isChoosing = urge.behavior !== null || !usual;
  const habit = findOrNew(logOptions.behaviors, urge.behavior ?? usual?.name ?? '');
  const loop = { trigger: cue, behavior: habit };
  const planned = logOptions.behaviors.find(({ id }) => cue.plan && id === cue.plan.behaviorId);
  const finding = clearlyBetter(loop, findings, logOptions);
  const instead = planned ?? finding?.better[0]?.behavior;
  const behaviorName = instead && <UserText>{instead.name}</UserText>;

  function end(resisted: boolean, done?: Named): void {
    if (ending.isPending || !form.current?.reportValidity()) return;
    ending.mutate({ ...loop, strength: urge.strength, resisted, instead: done });
  }

  return (
    <form
      ref={form}
      className="stack roomy"
      tabIndex={-1}
      aria-label={t`This urge`}
      onSubmit={(event) => {
        event.preventDefault();
      }}
    >
      <div className="card flush divided">
        <Picked
          label={t`The cue`}
          changeLabel={t`Change the cue`}
          of={cue}
          onChange={() => {
            onChange({ trigger: '' });
          }}
        />
        {isChoosing ? (
          <div className="habit-picker">
            <NamePicker
              kind="behavior"
              placeholder={t`What do you want to do?`}
              suggestions={behaviorsAfter(cue, logOptions, ownLoops).filter(
                ({ id }) => !planned || id !== planned.id,
              )}
              value={urge.behavior ?? ''}
              onChange={(behavior) => {
                onChange({ behavior });
              }}
            />
          </div>
        ) : (
          <Picked
            label={t`The urge`}
            changeLabel={t`Change the urge`}
            of={habit}
            onChange={() => {
              onChange({ behavior: habit.name });
              form.current?.focus({ preventScroll: true });
            }}
          />
        )}
      </div>
      {planned && <YourPlan behavior={planned} note={cue.plan?.note} />}
      <Waiting
        wait={urge.wait}
        onChange={(wait) => {
          onChange({ wait });
        }}
      />
      <SelectField
        label={t`How strong is it?`}
        options={urgeOptions()}
        value={urge.strength}
        onChange={(strength) => {
          onChange({ strength });
        }}
      />
      {finding && <FeltBetter finding={finding} habit={habit} />}
      <LastTimes entries={lastTimesOf(loop, entries)} />
      <ErrorNotice error={ending.error} />
      <div className="button-row endings" role="group" aria-label={t`How it ended`}>
        {instead && !isSameParent(instead, habit) && (
          <Button
            variant="primary"
            className="instead"
            onClick={() => {
              end(true, instead);
            }}
          >
            <Route />
            <span>
              {planned ? (
                <Trans>I did my plan instead</Trans>
              ) : (
                <Trans>I did {behaviorName} instead</Trans>
              )}
            </span>
          </Button>
        )}
        <Button
          variant="soft"
          onClick={() => {
            end(true);
          }}
        >
          <ShieldCheck /> <Trans>I resisted</Trans>
        </Button>
        <Button
          onClick={() => {
            end(false);
          }}
        >
          <Trans>I did it</Trans>
        </Button>
      </div>
    </form>
  );
}

interface PickedProps {
  label: string;
  changeLabel: string;
  of: Named;
  onChange: () => void;
}

function Picked(props: PickedProps): ReactNode {
  return (
    <div className="item">
      <p className="grow">
        <span className="small">{props.label}</span> <Name of={props.of} />
      </p>
      <Button variant="quiet" aria-label={props.changeLabel} onClick={props.onChange}>
        <Trans>Change</Trans>
      </Button>
    </div>
  );
}
