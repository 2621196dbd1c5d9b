import { t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
import { Name } from '../ui/Name';
import { Loaded } from '../ui/states';
import { nextStepOf, type Step } from './next-step';
import { useLatestLoops } from './use-insights';

/** For someone with nothing to compare yet, as in their first week. */
export function NextStep({ minimumSample }: { minimumSample: number }): ReactNode {
  const names = useNames().data;
  const query = useLatestLoops();
  return (
    <Loaded query={query} rows={1}>
      {({ data }) => {
        const cued = data
          .filter(({ trigger }) => !names?.trigger.find(({ id }) => id === trigger.id)?.placeholder)
          .map((loop) => ({
            ...loop,
            goal: names?.behavior.find(({ id }) => id === loop.behavior.id)?.goal,
          }));
        return (
          <div className="card stack">
            <h3>
              <Trans>What to log next</Trans>
            </h3>
            <p>
              <Advice step={nextStepOf(cued, minimumSample)} />
            </p>
            <p className="small">
              <Trans>
                Two responses to the same trigger can be compared. If one leaves you low, or you
                want to cut it down, you will see here whether the other felt better.
              </Trans>
            </p>
          </div>
        );
      }}
    </Loaded>
  );
}

function Advice({ step }: { step: Step | undefined }): ReactNode {
  if (!step)
    return t`Log a habit when it happens, with what set it off and the face for how you felt.`;
  const [trigger, behavior] = [step.loop.trigger, step.loop.behavior].map((named) => (
    <Name key={named.id} of={named} />
  ));
  switch (step.kind) {
    case 'add moods': {
      const { missing } = step;
      return (
        <Trans>
          The next <Plural value={missing} one="time" other="# times" /> that {trigger} leads to{' '}
          {behavior}, add the face for how you felt afterwards.
        </Trans>
      );
    }
    case 'try another':
      return (
        <Trans>
          You have noted how {behavior} feels. The next time {trigger} comes, try something else,
          and log that with a face too.
        </Trans>
      );
    case 'go on':
      return (
        <Trans>
          Keep logging {trigger}, whatever you do. If you want less of a behavior, give it a goal to
          cut down under Loops.
        </Trans>
      );
  }
}
