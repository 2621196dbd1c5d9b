import './insights.css';
import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { ChevronRight, FileText, Sprout } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useToday } from '../session/use-today';
import { addDays } from '../time/days';
import { type Option, SegmentedControl } from '../ui/fields';
import { Screen } from '../ui/Screen';
import { Empty, Loaded } from '../ui/states';
import { Goals } from './Goals';
import { LoopMap } from './LoopMap';
import { Plans } from './Plans';
import { Rhythm } from './Rhythm';
import { Swaps } from './Swaps';
import { useHasEntries } from './use-insights';
import { Weeks } from './Weeks';
import { Year } from './Year';

const YEAR = 365;

export default function InsightsScreen(): ReactNode {
  const today = useToday();
  const [span, setSpan] = useState<number | null>(null);
  const from = span ? addDays(today, 1 - span) : undefined;
  // A month is too little to show much, and each new month would be another chance to mislead.
  const swapsFrom = span ? addDays(today, 1 - YEAR) : undefined;
  const hasEntries = useHasEntries();
  const days = 30;
  const spans: Option<number | null>[] = [
    [days, plural(days, { one: '# day', other: '# days' })],
    [YEAR, t`A year`],
    [null, t`All time`],
  ];

  return (
    <Screen
      title={t`Insights`}
      action={
        hasEntries.data && (
          <SegmentedControl
            label={t`Look back over`}
            options={spans}
            value={span}
            onChange={setSpan}
          />
        )
      }
    >
      <Loaded query={hasEntries}>
        {(isFilled) =>
          isFilled ? (
            <>
              <Link to="/insights/review" className="card item pressable">
                <FileText />
                <span className="grow">
                  <strong>
                    <Trans>Review</Trans>
                  </strong>{' '}
                  <span className="small">
                    <Trans>A week or a month beside the one before, to read or to print</Trans>
                  </span>
                </span>
                <ChevronRight />
              </Link>
              <LoopMap from={from} />
              <div className="columns">
                <div className="stack roomy">
                  <Swaps from={swapsFrom} />
                  <Plans />
                </div>
                <div className="stack roomy">
                  <Goals from={from} />
                  <Rhythm from={from} />
                </div>
              </div>
              <Weeks from={from} />
              <Year />
            </>
          ) : (
            <NothingYet />
          )
        }
      </Loaded>
    </Screen>
  );
}

function NothingYet(): ReactNode {
  const log = (
    <Link to="/" className="button primary">
      <Trans>Log a loop</Trans>
    </Link>
  );
  return (
    <Empty icon={Sprout} title={t`Patterns take a few days`} actions={log}>
      <Trans>
        Pick one habit, and log it each time for a week, with the face for how you felt. You will
        see here what sets it off and when it comes, and over the weeks what has felt better.
      </Trans>
    </Empty>
  );
}
