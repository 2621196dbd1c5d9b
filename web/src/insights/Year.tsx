import { plural, t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from '../api/types';
import { useAccount } from '../session/context';
import { useToday } from '../session/use-today';
import { addDays, type Day, weekdayOf, weekFrom } from '../time/days';
import { formatDay } from '../time/format';
import { Button } from '../ui/Button';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { BehaviorFilter, describeCell, ShadeLegend, shadeOf } from './shades';
import { useCalendar } from './use-insights';

type Counts = Schemas['CalendarDayDto'];

function firstOfMonth(day: Day, monthsLater: number): Day {
  const date = new Date(day);
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsLater))
    .toISOString()
    .slice(0, 10);
}

export function Year(): ReactNode {
  const today = useToday();
  const [yearsBack, setYearsBack] = useState(0);
  const [behaviorId, setBehaviorId] = useState<string | null>(null);
  const from = firstOfMonth(today, -11 - 12 * yearsBack);
  const to = addDays(firstOfMonth(from, 12), -1);
  const query = useCalendar({ from, to, behaviorId: behaviorId ?? undefined });

  const pager = (
    <div className="row">
      <Button
        variant="icon"
        aria-label={t`The year before`}
        data-repeatable
        onClick={() => {
          setYearsBack(yearsBack + 1);
        }}
      >
        <ChevronLeft />
      </Button>
      <Button
        variant="icon"
        aria-label={t`The year after`}
        data-repeatable
        disabled={yearsBack === 0}
        onClick={() => {
          setYearsBack(yearsBack - 1);
        }}
      >
        <ChevronRight />
      </Button>
    </div>
  );
  return (
    <Section title={t`Your year`} aside={pager}>
      <Loaded query={query} rows={2}>
        {({ data: days }) => {
          const most = Math.max(...days.map(({ count }) => count));
          return (
            <div className="card stack">
              <p aria-live="polite">
                <Summary from={from} to={to} days={days} />
              </p>
              <div className="months">
                {Array.from({ length: 12 }, (_, index) => (
                  <Month
                    key={index}
                    first={firstOfMonth(from, index)}
                    days={days}
                    most={most}
                    today={today}
                  />
                ))}
              </div>
              <div className="row apart">
                <ShadeLegend />
                <p className="legend small">
                  <span className="cell level0 has-resisted" /> <Trans>A resisted urge</Trans>
                </p>
              </div>
              <BehaviorFilter value={behaviorId} onChange={setBehaviorId} />
            </div>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Summary({ from, to, days }: { from: Day; to: Day; days: Counts[] }): ReactNode {
  const [firstMonth, lastMonth] = [from, to].map((day) =>
    formatDay(day, { month: 'long', year: 'numeric' }),
  );
  const logged = days.length;
  const resisted = days.reduce((sum, day) => sum + day.resisted, 0);
  if (logged === 0)
    return (
      <Trans>
        From <bdi>{firstMonth}</bdi> to <bdi>{lastMonth}</bdi> there are no entries.
      </Trans>
    );
  if (resisted === 0)
    return (
      <Trans>
        From <bdi>{firstMonth}</bdi> to <bdi>{lastMonth}</bdi> you logged on{' '}
        <strong>
          <Plural value={logged} one="# day" other="# days" />
        </strong>
        .
      </Trans>
    );
  return (
    <Trans>
      From <bdi>{firstMonth}</bdi> to <bdi>{lastMonth}</bdi> you logged on{' '}
      <strong>
        <Plural value={logged} one="# day" other="# days" />
      </strong>
      , and resisted{' '}
      <strong>
        <Plural value={resisted} one="# urge" other="# urges" />
      </strong>
      .
    </Trans>
  );
}

function Month({
  first,
  days,
  most,
  today,
}: {
  first: Day;
  days: Counts[];
  most: number;
  today: Day;
}): ReactNode {
  const column = weekFrom(useAccount().weekStart).indexOf(weekdayOf(first)) + 1;
  const length = Number(addDays(firstOfMonth(first, 1), -1).slice(8));
  const own = days.filter(({ date }) => date.startsWith(first.slice(0, 8)));
  const logged = own.length;
  const month = formatDay(first, { month: 'short' });
  return (
    <div
      className="month"
      role="img"
      aria-label={t`${month}: entries on ${plural(logged, { one: '# day', other: '# days' })}`}
    >
      <span className="small">{month}</span>
      {Array.from({ length }, (_, index) => {
        const date = addDays(first, index);
        const { count = 0, resisted = 0 } = own.find((day) => day.date === date) ?? {};
        const classes = [
          'cell',
          shadeOf(count, most),
          resisted > 0 && 'has-resisted',
          date > today && 'ahead',
        ];
        return (
          <span
            key={date}
            className={classes.filter(Boolean).join(' ')}
            style={index === 0 ? { gridColumn: column } : undefined}
            title={describeCell(formatDay(date), count + resisted)}
          />
        );
      })}
    </div>
  );
}
