import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { PlanName } from '../charts/PlanName';
import { WeeklyCharts } from '../charts/WeeklyCharts';
import { formatMeanMood } from '../entries/mood-scale';
import { describeGoal } from '../model/goal-words';
import { formatDoneAndResisted, formatNumber, formatTimesFollowed } from '../text/numbers';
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

const TOTALS: [label: MessageDescriptor, figureOf: (period: Period) => string][] = [
  [msg`Entries`, ({ entries }) => formatNumber(entries)],
  [msg`Days logged`, (period) => outOf(formatNumber(period.daysLogged), lengthOf(period))],
  [msg`Urges resisted`, ({ resisted }) => formatNumber(resisted)],
  [
    msg`Average mood`,
    ({ meanMood }) =>
      meanMood === null
        ? t({ message: 'None noted', comment: 'No mood was noted.' })
        : outOf(formatMeanMood(meanMood), 5),
  ],
];

function outOf(figure: string, highest: number): string {
  const most = formatNumber(highest);
  return t({ message: `${figure} of ${most}`, comment: 'Two numbers, such as "3 of 7".' });
}

const MOOD_CHANGES: Record<Schemas['Change'], MessageDescriptor> = {
  higher: msg`Mood was clearly higher than in the time before. The entries cannot say why.`,
  lower: msg`Mood was clearly lower than in the time before. The entries cannot say why.`,
  unclear: msg`The entries show no clear change in mood.`,
};

/** What is printed. Its words suit the person and a reader alike, and never hint at what was left out. */
export function Sheet({ review }: { review: Review }): ReactNode {
  const { period, previous, loops, goals, plans, notes } = review;
  const [firstWeek] = review.weeks.data;
  const dates = formatDayRange(period.from, period.to);
  const days = lengthOf(period);
  return (
    <>
      <p className="lead">
        <Trans>
          <strong>
            <bdi>{dates}</bdi>
          </strong>
          , beside the <Plural value={days} one="day" other="# days" /> before.
        </Trans>{' '}
        <span className="small">
          <Trans>It counts what was logged for the triggers and behaviors chosen for it.</Trans>
        </span>
      </p>
      <Comparison
        title={t`In all`}
        ranges={review}
        rows={TOTALS.map(([label, figureOf]) => ({
          key: label.id,
          label: i18n._(label),
          period: figureOf(period),
          previous: figureOf(previous),
        }))}
        cell={(figure) => figure}
      >
        {period.rated > 0 && previous.rated > 0 && (
          <p className="small">{i18n._(MOOD_CHANGES[review.moodChange])}</p>
        )}
      </Comparison>
      <Comparison
        title={t`Commonest loops`}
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
        title={t`Goals`}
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
        title={t`Plans`}
        ranges={review}
        rows={plans.map(({ trigger, behavior, since, ...both }) => ({
          key: trigger.id,
          label: <PlanLabel trigger={trigger} behavior={behavior} since={since} />,
          period: { ...both.period, isBefore: false },
          previous: { ...both.previous, isBefore: previous.to < since },
        }))}
        cell={(side) => <PlanCell {...side} />}
      />
      <Section
        title={t`Over the weeks`}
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

function PlanLabel(
  plan: Pick<Schemas['ReviewedPlanDto'], 'trigger' | 'behavior' | 'since'>,
): ReactNode {
  const day = formatDay(plan.since);
  return (
    <>
      <PlanName plan={plan} />{' '}
      <span className="small">
        <Trans>
          Since <bdi>{day}</bdi>
        </Trans>
      </span>
    </>
  );
}

function LoopCell(loop: Schemas['TotalsDto']): ReactNode {
  const mood = loop.meanMood !== null && formatMeanMood(loop.meanMood);
  return (
    <>
      {formatDoneAndResisted(loop)}{' '}
      {mood && (
        <span className="small">
          <Trans comment="An average from 1 to 5.">Mood {mood}</Trans>
        </span>
      )}
    </>
  );
}

function PlanCell({
  isBefore,
  ...side
}: Schemas['PlanSideDto'] & { isBefore: boolean }): ReactNode {
  return (
    <>
      {side.count === 0 ? t`None logged` : formatTimesFollowed(side)}{' '}
      {isBefore && (
        <span className="small">
          <Trans>Before the plan</Trans>
        </span>
      )}
    </>
  );
}
