import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Check, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
import type { Swap } from '../model/findings';
import { quoted } from '../text/sentences';
import { Button, type ButtonVariant } from '../ui/Button';
import { ErrorNotice } from '../ui/Notice';
import { useToast } from '../ui/Toasts';
import { useAdoptPlan } from './use-adopt-plan';

interface Props extends Pick<Swap, 'trigger' | 'behavior'> {
  variant: ButtonVariant;
  children: ReactNode;
}

export function MakePlan({ trigger, behavior, variant, children }: Props): ReactNode {
  const toast = useToast();
  const plan = useNames().data?.trigger.find(({ id }) => id === trigger.id)?.plan;

  const adopt = useAdoptPlan(trigger.id, behavior.id, (earlier, undo) => {
    const [triggerName, behaviorName] = [quoted(trigger.name), quoted(behavior.name)];
    toast({
      message: earlier
        ? t`Your plan for ${triggerName} is now ${behaviorName}.`
        : t`Your plan for ${triggerName} is ${behaviorName}.`,
      undo,
    });
  });

  if (plan?.behaviorId === behavior.id) {
    return (
      <p className="tag cool adopted">
        <Check /> <Trans>This is your plan</Trans>
      </p>
    );
  }
  return (
    <>
      <Button
        variant={variant}
        disabled={adopt.isPending}
        onClick={() => {
          adopt.mutate();
        }}
      >
        <Route /> {children}
      </Button>
      <ErrorNotice error={adopt.error} />
    </>
  );
}
