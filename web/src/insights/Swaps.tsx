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
      title="What felt better"
      aside={from && <span className="small">In the last year</span>}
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
      <p className="muted">Nothing is clear yet. Keep logging, with the face for how you felt.</p>
    );
  return (
    <>
      <ShowMoreList items={swaps} count={3}>
        {(shown) =>
          shown.map((swap) => <Finding key={swap.trigger.id + swap.behavior.id} swap={swap} />)
        }
      </ShowMoreList>
      <p className="small">
        These are patterns, not proof: the days may have differed in other ways.
      </p>
    </>
  );
}

function Finding({ swap }: { swap: Swap }): ReactNode {
  const { trigger, behavior } = swap;
  const [better] = clearOnesOf(swap);
  if (!better) return null;
  return (
    <article className="card stack">
      <p>
        After <Name of={trigger} />, you felt better{' '}
        {better.behavior ? (
          <>
            with <Name of={better.behavior} />
          </>
        ) : (
          'when you resisted'
        )}{' '}
        than with <Name of={behavior} />.
      </p>
      <div className="outcomes-compared">
        <MeanMood name={behavior.name} meanMood={swap.meanMood} rated={swap.rated} />
        <MeanMood name={better.behavior?.name} meanMood={better.meanMood} rated={better.rated} />
      </div>
      {better.behavior && (
        <MakePlan trigger={trigger} behavior={better.behavior} variant="soft">
          Make this my plan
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
    <section className="stack" aria-label="Something to try">
      <h3>Something to try</h3>
      <ShowMoreList items={ideas} count={2}>
        {(shown) =>
          shown.map((idea) => <Idea key={idea.swap.trigger.id + idea.swap.behavior.id} {...idea} />)
        }
      </ShowMoreList>
    </section>
  );
}

function Idea({ swap: { trigger, behavior }, better }: { swap: Swap; better: Better }): ReactNode {
  return (
    <article className="idea">
      <p>
        After <Name of={trigger} />, you could try{' '}
        {better.behavior ? (
          <>
            <Name of={better.behavior} /> in place of
          </>
        ) : (
          'resisting'
        )}{' '}
        <Name of={behavior} />.
      </p>
      {better.doubt && <p className="small">{DOUBTS[better.doubt]}</p>}
      {better.behavior && (
        <MakePlan trigger={trigger} behavior={better.behavior} variant="quiet">
          Try it as my plan
        </MakePlan>
      )}
    </article>
  );
}
