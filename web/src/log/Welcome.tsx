import { ArrowRight, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ComposerDraft } from '../model/composer-draft';
import { Button } from '../ui/Button';

const STARTERS: ComposerDraft[] = [
  { trigger: 'Bored', behavior: 'Scroll the phone' },
  { trigger: 'Stressed', behavior: 'Eat a snack' },
  { trigger: 'After lunch', behavior: 'Take a walk' },
];

/** A starter fills in the form and logs nothing: it may not have happened. */
export function Welcome({ onPick }: { onPick: (draft: ComposerDraft) => void }): ReactNode {
  function pick(starter: ComposerDraft): void {
    onPick(starter);
    const composer = document.getElementById('composer');
    composer?.querySelector('button')?.focus({ preventScroll: true });
    composer?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <section className="card stack welcome" aria-label="Getting started">
      <p className="lead">
        A habit is a loop: a <strong>trigger</strong> sets off a <strong>behavior</strong>, and
        something comes of it. Log each one that you notice, and you will see what drives yours and
        what works better.
      </p>
      <p className="label">Try one, or write your own below</p>
      <div className="row">
        {STARTERS.map((starter) => (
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
        <FileUp /> Import your history
      </Link>
    </section>
  );
}
