import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { ArrowRight, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ComposerDraft } from '../model/composer-draft';
import { Button } from '../ui/Button';

/** One that is logged becomes the user's own names, in the language that it was shown in. */
function starters(): ComposerDraft[] {
  return [
    {
      trigger: t({ message: `Bored`, comment: 'An example of a trigger.' }),
      behavior: t({ message: `Scroll the phone`, comment: 'An example of a behavior.' }),
    },
    {
      trigger: t({ message: `Stressed`, comment: 'An example of a trigger.' }),
      behavior: t({ message: `Eat a snack`, comment: 'An example of a behavior.' }),
    },
    {
      trigger: t({ message: `After lunch`, comment: 'An example of a trigger.' }),
      behavior: t({ message: `Take a walk`, comment: 'An example of a behavior.' }),
    },
  ];
}

/** A starter fills in the form and logs nothing: it may not have happened. */
export function Welcome({ onPick }: { onPick: (draft: ComposerDraft) => void }): ReactNode {
  function pick(starter: ComposerDraft): void {
    onPick(starter);
    const composer = document.getElementById('composer');
    composer?.querySelector('button')?.focus({ preventScroll: true });
    composer?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <section className="card stack welcome" aria-label={t`Getting started`}>
      <p className="lead">
        <Trans>
          A habit is a loop: a <strong>trigger</strong> sets off a <strong>behavior</strong>, and
          something comes of it. Log each one that you notice, and you will see what drives yours
          and what works better.
        </Trans>
      </p>
      <p className="label">
        <Trans>Try one, or write your own below</Trans>
      </p>
      <div className="row">
        {starters().map((starter) => (
          <Button
            key={starter.trigger}
            variant="unstyled"
            className="chip pressable"
            onClick={() => {
              pick(starter);
            }}
          >
            {starter.trigger} <ArrowRight /> {starter.behavior}
          </Button>
        ))}
      </div>
      <Link to="/settings/import" className="button quiet">
        <FileUp /> <Trans>Import your history</Trans>
      </Link>
    </section>
  );
}
