import { Check, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { moodNear, moodWord } from '../entries/mood-scale';
import { MoodFace } from '../entries/moods';
import { useNames } from '../entries/use-names';
import { quoted } from '../text/names';
import { formatCount, formatNumber } from '../text/numbers';
import { Button } from '../ui/Button';
import { Name } from '../ui/Name';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { ShowMoreList } from '../ui/ShowMoreList';
import { Loaded } from '../ui/states';
import { useToast } from '../ui/Toasts';
import { UserText } from '../ui/UserText';
import { useAdoptPlan } from './use-adopt-plan';
import { type Range, useSwaps } from './use-insights';

type Swap = Schemas['SwapDto'];

export function Swaps({ from }: Range): ReactNode {
  const query = useSwaps({ from });
  return (
    <Section title="What felt better">
      <Loaded query={query} rows={2}>
        {({ data, resisting, minimumSample }) =>
          data.length + resisting.length === 0 ? (
            <p className="card muted">
              Log two different responses to the same trigger, each{' '}
              {formatCount(minimumSample, 'time')} with a mood. If one is a habit that leaves you
              low, or that you want to cut down, you will see what went better.
            </p>
          ) : (
            <>
              <ShowMoreList items={[...data, ...resisting]} count={3}>
                {(swaps) =>
                  swaps.map((swap) => (
                    <SwapCard key={swap.trigger.id + swap.behavior.id} swap={swap} />
                  ))
                }
              </ShowMoreList>
              <p className="small">
                These are patterns, not proof: the days may have differed in other ways.
              </p>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

function SwapCard({ swap }: { swap: Swap }): ReactNode {
  const { trigger, behavior } = swap;
  const [better] = swap.alternatives;
  return (
    <article className="card stack">
      <p>
        After <Name of={trigger} />, you felt better{' '}
        {better ? (
          <>
            with <Name of={better.behavior} />
          </>
        ) : (
          'when you resisted'
        )}{' '}
        than with <Name of={behavior} />.
      </p>
      <div className="outcomes-compared">
        <Outcome name={behavior.name} meanMood={swap.meanMood} rated={swap.rated} />
        {better ? (
          <Outcome name={better.behavior.name} meanMood={better.meanMood} rated={better.rated} />
        ) : (
          <Outcome meanMood={swap.resistedMood} rated={swap.resistedRated} />
        )}
      </div>
      {better && <MakePlan trigger={trigger} behavior={better.behavior} />}
    </article>
  );
}

function Outcome({
  name,
  meanMood,
  rated,
}: { name?: string } & Pick<Swap, 'meanMood' | 'rated'>): ReactNode {
  const mood = moodNear(meanMood) ?? 'okay';
  return (
    <p className="outcome">
      <MoodFace mood={mood} label={`Felt ${moodWord(mood)}:`} />
      <span>
        {name === undefined ? 'Resisting' : <UserText>{name}</UserText>}
        <span className="small">
          Mood <bdi>{formatNumber(3 + (meanMood ?? 0))}</bdi> of {formatNumber(5)} ·{' '}
          {formatCount(rated, 'time')}
        </span>
      </span>
    </p>
  );
}

function MakePlan({ trigger, behavior }: Pick<Swap, 'trigger' | 'behavior'>): ReactNode {
  const toast = useToast();
  const plan = useNames().data?.trigger.find(({ id }) => id === trigger.id)?.plan;

  const adopt = useAdoptPlan(trigger.id, behavior.id, (earlier, undo) => {
    toast({
      message: `Your plan for ${quoted(trigger.name)} is ${earlier ? 'now ' : ''}${quoted(behavior.name)}.`,
      undo,
    });
  });

  if (plan?.behaviorId === behavior.id) {
    return (
      <p className="tag cool adopted">
        <Check /> This is your plan
      </p>
    );
  }
  return (
    <>
      <Button
        variant="soft"
        disabled={adopt.isPending}
        onClick={() => {
          adopt.mutate();
        }}
      >
        <Route /> Make this my plan
      </Button>
      <ErrorNotice error={adopt.error} />
    </>
  );
}
