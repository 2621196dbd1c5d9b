import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { type Choices, withoutGone } from './choice';

export function GoneNotice(props: {
  choices: Choices;
  onChoose: (choices: Choices) => void;
}): ReactNode {
  const { trigger, behavior } = props.choices;
  const names = useNames().data;
  if (!names) return null;
  const current = {
    trigger: withoutGone(trigger, names.trigger),
    behavior: withoutGone(behavior, names.behavior),
  };
  if (
    current.trigger.ids.length === trigger.ids.length &&
    current.behavior.ids.length === behavior.ids.length
  )
    return null;

  const dismiss = (
    <Button
      variant="quiet"
      onClick={() => {
        props.onChoose(current);
      }}
    >
      <Trans>I have checked</Trans>
    </Button>
  );
  return (
    <Notice isWarning role="alert" action={dismiss}>
      <Trans>
        Something that you left out has been merged or deleted. If it was merged, its entries are in
        this review under the other name.
      </Trans>
    </Notice>
  );
}
