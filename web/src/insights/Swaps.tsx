import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { MeanMood } from '../entries/MeanMood';
import { type Better, betterOnesOf, clearOnesOf, type Swap } from '../model/findings';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { ShowMoreList } from '../ui/ShowMoreList';
import { Loaded } from '../ui/states';
import { MakePlan } from './MakePlan';
import { NextStep } from './NextStep';
import { DOUBTS } from './sentences';
import { type Range, useSwaps } from './use-insights';

export function Swaps({ from }: Range): ReactNode {
  const query = useSwaps({ from });
  return (
    <Section
      title={t`What felt better`}
      aside={
        from && (
          <span className="small">
            <Trans>In the last year</Trans>
          </span>
        )
      }
    >
      <Loaded query={query} rows={2}>
        {({ data, resisting, minimumSample }) => {
          const swaps = [...data, ...resisting];
          if (swaps.length === 0) return <NextStep minimumSample={minimumSample} />;
          return (
            <>
              <Findings swaps={swaps.filter((swap) => clearOnesOf(swap).length > 0)} />
              <ThingsToTry swaps={swaps.filter((swap) => clearOnesOf(swap).length === 0)} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Findings({ swaps }: { swaps: Swap[] }): ReactNode {
  if (swaps.length === 0)
    return (
      <p className="muted">
        <Trans>Nothing is clear yet. Keep logging, with the face for how you felt.</Trans>
      </p>
    );
  return (
    <>
      <ShowMoreList items={swaps} count={3}>
        {(shown) =>
          shown.map((swap) => <Finding key={swap.trigger.id + swap.behavior.id} swap={swap} />)
        }
      </ShowMoreList>
      <p className="small">
        <Trans>These are patterns, not proof: the days may have differed in other ways.</Trans>
      </p>
    </>
  );
}

function Finding({ swap }: { swap: Swap }): ReactNode {
  const [better] = clearOnesOf(swap);
  if (!better) return null;
  const trigger = <Name of={swap.trigger} />;
  const behavior = <Name of={swap.behavior} />;
  const alternative = better.behavior && <Name of={better.behavior} />;
  return (
    <article className="card stack">
      <p>
        {alternative ? (
          <Trans>
            After {trigger}, you felt better with {alternative} than with {behavior}.
          </Trans>
        ) : (
          <Trans>
            After {trigger}, you felt better when you resisted than with {behavior}.
          </Trans>
        )}
      </p>
      <div className="outcomes-compared">
        <MeanMood name={swap.behavior.name} meanMood={swap.meanMood} rated={swap.rated} />
        <MeanMood name={better.behavior?.name} meanMood={better.meanMood} rated={better.rated} />
      </div>
      {better.behavior && (
        <MakePlan trigger={swap.trigger} behavior={better.behavior} variant="soft">
          <Trans>Make this my plan</Trans>
        </MakePlan>
      )}
    </article>
  );
}

/** With no figures, which would make chance look like a finding. */
function ThingsToTry({ swaps }: { swaps: Swap[] }): ReactNode {
  const ideas = swaps
    .flatMap((swap) =>
      betterOnesOf(swap)
        .slice(0, 1)
        .map((better) => ({ swap, better })),
    )
    .toSorted(
      (a, b) =>
        Number(a.better.doubt === 'smallDifference') - Number(b.better.doubt === 'smallDifference'),
    );
  if (ideas.length === 0) return null;
  return (
    <section className="stack" aria-label={t`Something to try`}>
      <h3>
        <Trans>Something to try</Trans>
      </h3>
      <ShowMoreList items={ideas} count={2}>
        {(shown) =>
          shown.map((idea) => <Idea key={idea.swap.trigger.id + idea.swap.behavior.id} {...idea} />)
        }
      </ShowMoreList>
    </section>
  );
}

function Idea({ swap, better }: { swap: Swap; better: Better }): ReactNode {
  const trigger = <Name of={swap.trigger} />;
  const behavior = <Name of={swap.behavior} />;
  const alternative = better.behavior && <Name of={better.behavior} />;
  return (
    <article className="idea">
      <p>
        {alternative ? (
          <Trans>
            After {trigger}, you could try {alternative} in place of {behavior}.
          </Trans>
        ) : (
          <Trans>
            After {trigger}, you could try resisting {behavior}.
          </Trans>
        )}
      </p>
      {better.doubt && <p className="small">{i18n._(DOUBTS[better.doubt])}</p>}
      {better.behavior && (
        <MakePlan trigger={swap.trigger} behavior={better.behavior} variant="quiet">
          <Trans>Try it as my plan</Trans>
        </MakePlan>
      )}
    </article>
  );
}
