import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { WeeklyCharts } from '../charts/WeeklyCharts';
import { formatMeanMood } from '../entries/mood-scale';
import { describeGoal } from '../model/goal-words';
import { formatCount, formatDoneAndResisted, formatNumber } from '../text/numbers';
import { formatDay, formatDayRange } from '../time/format';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { TextWithUnits, UserText } from '../ui/UserText';
import { Comparison } from './Comparison';
import { GoalCell } from './GoalCell';
import { Notes } from './Notes';
import { lengthOf } from './range';
import type { Review } from './use-review';

type Period = Schemas['PeriodDto'];

const TOTALS: Record<string, (period: Period) => string> = {
  Entries: ({ entries }) => formatNumber(entries),
  'Days logged': (period) =>
    `${formatNumber(period.daysLogged)} of ${formatNumber(lengthOf(period))}`,
  'Urges resisted': ({ resisted }) => formatNumber(resisted),
  'Average mood': ({ meanMood }) =>
    meanMood === null ? 'None noted' : `${formatMeanMood(meanMood)} of ${formatNumber(5)}`,
};

const MOOD_CHANGES: Record<Schemas['Change'], string> = {
  higher: 'Mood was clearly higher than in the time before. The entries cannot say why.',
  lower: 'Mood was clearly lower than in the time before. The entries cannot say why.',
  unclear: 'The entries show no clear change in mood.',
};

/** What is printed. Its words suit the person and a reader alike, and never hint at what was left out. */
export function Sheet({ review }: { review: Review }): ReactNode {
  const { period, previous, loops, goals, plans, notes } = review;
  const [firstWeek] = review.weeks.data;
  return (
    <>
      <p className="lead">
        <strong>
          <bdi>{formatDayRange(period.from, period.to)}</bdi>
        </strong>
        , beside the {lengthOf(period) > 1 ? formatCount(lengthOf(period), 'day') : 'day'} before.{' '}
        <span className="small">
          It counts what was logged for the triggers and behaviors chosen for it.
        </span>
      </p>
      <Comparison
        title="In all"
        ranges={review}
        rows={Object.entries(TOTALS).map(([label, figureOf]) => ({
          key: label,
          label,
          period: figureOf(period),
          previous: figureOf(previous),
        }))}
        cell={(figure) => figure}
      >
        {period.rated > 0 && previous.rated > 0 && (
          <p className="small">{MOOD_CHANGES[review.moodChange]}</p>
        )}
      </Comparison>
      <Comparison
        title="Commonest loops"
        ranges={review}
        rows={loops.map(({ trigger, behavior, ...both }) => ({
          key: trigger.id + behavior.id,
          label: (
            <>
              <UserText className="small">{trigger.name}</UserText> <Name of={behavior} />
            </>
          ),
          ...both,
        }))}
        cell={(loop) => <LoopCell {...loop} />}
      />
      <Comparison
        title="Goals"
        ranges={review}
        rows={goals.map((goal) => ({
          key: goal.behavior.id,
          period: { ...goal.period, unit: goal.unit, range: period },
          previous: { ...goal.previous, unit: goal.unit, range: previous },
          label: (
            <>
              <Name of={goal.behavior} />{' '}
              <span className="small">
                <TextWithUnits>{describeGoal(goal)}</TextWithUnits>
              </span>
            </>
          ),
        }))}
        cell={(goal) => <GoalCell {...goal} />}
      />
      <Comparison
        title="Plans"
        ranges={review}
        rows={plans.map(({ trigger, behavior, since, ...both }) => ({
          key: trigger.id,
          label: (
            <>
              <Name of={behavior} /> after <Name of={trigger} />{' '}
              <span className="small">
                Since <bdi>{formatDay(since)}</bdi>
              </span>
            </>
          ),
          period: { ...both.period, isBefore: false },
          previous: { ...both.previous, isBefore: previous.to < since },
        }))}
        cell={(side) => <PlanCell {...side} />}
      />
      <Section
        title="Over the weeks"
        aside={
          firstWeek && <bdi className="small">{formatDayRange(firstWeek.from, period.to)}</bdi>
        }
      >
        <WeeklyCharts weeks={review.weeks} to={period.to} />
      </Section>
      {notes && <Notes entries={notes} plans={plans} />}
    </>
  );
}

function LoopCell(loop: Schemas['TotalsDto']): ReactNode {
  return (
    <>
      {formatDoneAndResisted(loop)}{' '}
      {loop.meanMood !== null && (
        <span className="small">Mood {formatMeanMood(loop.meanMood)}</span>
      )}
    </>
  );
}

function PlanCell({
  followed,
  count,
  isBefore,
}: Schemas['PlanSideDto'] & { isBefore: boolean }): ReactNode {
  return (
    <>
      {count === 0 ? 'None logged' : `${formatNumber(followed)} of ${formatCount(count, 'time')}`}{' '}
      {isBefore && <span className="small">Before the plan</span>}
    </>
  );
}
