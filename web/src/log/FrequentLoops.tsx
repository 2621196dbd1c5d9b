import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Plus, Route, ShieldCheck } from 'lucide-react';
import { type ReactNode, startTransition, useState } from 'react';
import { isSameParent, type Pair } from '../model/entry';
import { isolated } from '../text/sentences';
import { Button } from '../ui/Button';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { UserText } from '../ui/UserText';
import { inStableOrder, isPlanned, type LogOptions, loopsWithPlans } from '../logging/log-options';
import type { LogEntry } from '../logging/use-log-entry';

const COUNT = 6;

export function FrequentLoops({
  logOptions,
  onLog,
}: {
  logOptions: LogOptions;
  onLog: LogEntry;
}): ReactNode {
  // The order follows the server's until the first tap, and then holds while the screen is open.
  const [held, setHeld] = useState<Pair[]>([]);
  const loops = inStableOrder(held, loopsWithPlans(logOptions), COUNT);

  function log(loop: Pair, resisted: boolean): void {
    void onLog(loop, resisted);
    startTransition(() => {
      setHeld(loops);
    });
  }

  return (
    <Section
      title={t`Your loops`}
      aside={
        <span className="small">
          <Trans>One tap logs it</Trans>
        </span>
      }
    >
      <ul className="frequent">
        {loops.map((loop) => (
          <LoopButtons
            key={JSON.stringify([loop.trigger.name, loop.behavior.name])}
            loop={loop}
            logOptions={logOptions}
            onLog={log}
          />
        ))}
      </ul>
    </Section>
  );
}

interface ButtonsProps {
  loop: Pair;
  logOptions: LogOptions;
  onLog: (loop: Pair, resisted: boolean) => void;
}

function LoopButtons({ loop, logOptions, onLog }: ButtonsProps): ReactNode {
  const { trigger, behavior } = loop;
  const isPlan = isPlanned(loop, logOptions);
  const hasCue = !logOptions.triggers.find((known) => isSameParent(known, trigger))?.placeholder;
  const goal = logOptions.behaviors.find((known) => isSameParent(known, behavior))?.goal;
  const [triggerName, behaviorName] = [isolated(trigger.name), isolated(behavior.name)];

  return (
    <li className="card flush">
      <Button
        variant="unstyled"
        className="did pressable"
        onClick={() => {
          onLog(loop, false);
        }}
      >
        <Plus />
        <span className="entry-heading grow">
          {hasCue && <UserText className="small">{trigger.name}</UserText>} <Name of={behavior} />
        </span>
        {isPlan && (
          <span className="tag cool">
            <Route /> <Trans comment="A noun: this loop is the plan.">Plan</Trans>
          </span>
        )}
      </Button>
      {/* Nobody resists the urge to do what they are trying to do more of. */}
      {goal !== 'build' && !isPlan && (
        <Button
          variant="unstyled"
          className="resisted pressable"
          aria-label={t`I resisted ${behaviorName}, after ${triggerName}`}
          translate="no"
          onClick={() => {
            onLog(loop, true);
          }}
        >
          <ShieldCheck />
          <span translate="yes">
            <Trans>I resisted</Trans>
          </span>
        </Button>
      )}
    </li>
  );
}
