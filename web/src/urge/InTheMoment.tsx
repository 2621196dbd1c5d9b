import { Route, ShieldCheck } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { URGES } from '../entries/urge-scale';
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

  function end(resisted: boolean, done?: Named): void {
    if (ending.isPending || !form.current?.reportValidity()) return;
    ending.mutate({ ...loop, strength: urge.strength, resisted, instead: done });
  }

  return (
    <form
      ref={form}
      className="stack roomy"
      tabIndex={-1}
      aria-label="This urge"
      onSubmit={(event) => {
        event.preventDefault();
      }}
    >
      <div className="card flush divided">
        <Picked
          label="The cue"
          of={cue}
          onChange={() => {
            onChange({ trigger: '' });
          }}
        />
        {isChoosing ? (
          <div className="habit-picker">
            <NamePicker
              label="Behavior"
              placeholder="What do you want to do?"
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
            label="The urge"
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
        label="How strong is it?"
        options={URGES}
        value={urge.strength}
        onChange={(strength) => {
          onChange({ strength });
        }}
      />
      {finding && <FeltBetter finding={finding} habit={habit} />}
      <LastTimes entries={lastTimesOf(loop, entries)} />
      <ErrorNotice error={ending.error} />
      <div className="button-row endings" role="group" aria-label="How it ended">
        {instead && !isSameParent(instead, habit) && (
          <Button
            variant="primary"
            className="instead"
            onClick={() => {
              end(true, instead);
            }}
          >
            <Route />
            <span>I did {planned ? 'my plan' : <UserText>{instead.name}</UserText>} instead</span>
          </Button>
        )}
        <Button
          variant="soft"
          onClick={() => {
            end(true);
          }}
        >
          <ShieldCheck /> I resisted
        </Button>
        <Button
          onClick={() => {
            end(false);
          }}
        >
          I did it
        </Button>
      </div>
    </form>
  );
}

function Picked(props: { label: string; of: Named; onChange: () => void }): ReactNode {
  return (
    <div className="item">
      <p className="grow">
        <span className="small">{props.label}</span> <Name of={props.of} />
      </p>
      <Button
        variant="quiet"
        aria-label={`Change ${props.label.toLowerCase()}`}
        onClick={props.onChange}
      >
        Change
      </Button>
    </div>
  );
}
