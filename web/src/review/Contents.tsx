import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { Loaded } from '../ui/states';
import { UserText } from '../ui/UserText';
import { ALL, type Choice, type Choices, isChosen, NONE, toggled } from './choice';

interface Props {
  choices: Choices;
  onChoose: (choices: Choices) => void;
  hasNotes: boolean;
  onNotes: (hasNotes: boolean) => void;
}

export function Contents({ choices, onChoose, hasNotes, onNotes }: Props): ReactNode {
  const names = useNames();
  const isAll = [choices.trigger, choices.behavior].every(
    ({ mode, ids }) => mode === 'allBut' && ids.length === 0,
  );
  return (
    <details className="card flush contents">
      <summary className="item">
        <span className="grow">
          <strong>
            <Trans>What is in it</Trans>
          </strong>{' '}
          <span className="small">{summaryOf(isAll, hasNotes)}</span>
        </span>
        <ChevronDown />
      </summary>
      <div className="stack">
        <Checkbox value={hasNotes} onChange={onNotes}>
          <Trans>Include my notes</Trans>
        </Checkbox>
        <Loaded query={names} rows={1}>
          {({ trigger, behavior }) => (
            <div className="pair roomy">
              <Ticks
                legend={t`Triggers`}
                parents={trigger}
                choice={choices.trigger}
                onChange={(choice) => {
                  onChoose({ ...choices, trigger: choice });
                }}
              />
              <Ticks
                legend={t`Behaviors`}
                parents={behavior}
                choice={choices.behavior}
                onChange={(choice) => {
                  onChoose({ ...choices, behavior: choice });
                }}
              />
            </div>
          )}
        </Loaded>
        <p className="small">
          <Trans>
            What you leave out is in no total, chart or note. This device remembers it until you log
            out.
          </Trans>
        </p>
      </div>
    </details>
  );
}

function summaryOf(isAll: boolean, hasNotes: boolean): string {
  if (isAll)
    return hasNotes
      ? t`Every trigger and behavior, with notes`
      : t`Every trigger and behavior, without notes`;
  return hasNotes ? t`Only what you chose, with notes` : t`Only what you chose, without notes`;
}

interface TicksProps {
  legend: string;
  parents: { id: string; name: string }[];
  choice: Choice;
  onChange: (choice: Choice) => void;
}

function Ticks({ legend, parents, choice, onChange }: TicksProps): ReactNode {
  return (
    <fieldset>
      <legend className="label">{legend}</legend>
      <div className="row">
        <Button
          onClick={() => {
            onChange(ALL);
          }}
        >
          <Trans context="tick every box">All</Trans>
        </Button>
        <Button
          onClick={() => {
            onChange(NONE);
          }}
        >
          <Trans context="tick no box">None</Trans>
        </Button>
      </div>
      {parents.map(({ id, name }) => (
        <Checkbox
          key={id}
          value={isChosen(choice, id)}
          onChange={() => {
            onChange(toggled(choice, id));
          }}
        >
          <UserText>{name}</UserText>
        </Checkbox>
      ))}
    </fieldset>
  );
}
