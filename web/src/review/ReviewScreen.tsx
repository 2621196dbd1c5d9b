import './review.css';
import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PICKED_DRAFTS } from '../model/draft-keys';
import { useDraft } from '../session/use-draft';
import { useToday } from '../session/use-today';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { BackLink, Screen } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { ALL, type Choices, isAnythingChosen } from './choice';
import { Contents } from './Contents';
import { GoneNotice } from './GoneNotice';
import { problemWith, rangeUpTo } from './range';
import { RangePicker } from './RangePicker';
import { Sheet } from './Sheet';
import { useReview } from './use-review';

const EVERYTHING: Choices = { trigger: ALL, behavior: ALL };

export default function ReviewScreen(): ReactNode {
  const today = useToday();
  const [range, setRange] = useState(rangeUpTo(today, 7));
  // What was left out once stays out next time. Notes have to be asked for each time.
  const choices = useDraft(PICKED_DRAFTS.review, EVERYTHING);
  const [hasNotes, setHasNotes] = useState(false);

  const problem = isAnythingChosen(choices.value)
    ? problemWith(range)
    : t`Choose at least one trigger and one behavior.`;
  const review = useReview({ range, choices: choices.value, hasNotes }, !problem);

  const printButton = (
    <Button
      variant="primary"
      disabled={!review.data}
      onClick={() => {
        print();
      }}
    >
      <Printer /> <Trans>Print</Trans>
    </Button>
  );
  return (
    <div className="review">
      <Screen
        title={t`Review`}
        above={<BackLink to="/insights">{t`Insights`}</BackLink>}
        action={printButton}
      >
        <div className="stack not-printed">
          <RangePicker range={range} today={today} onChange={setRange} />
          <Contents
            choices={choices.value}
            onChoose={choices.set}
            hasNotes={hasNotes}
            onNotes={setHasNotes}
          />
          <GoneNotice choices={choices.value} onChoose={choices.set} />
        </div>
        {problem ? (
          <Notice role="status">{problem}</Notice>
        ) : (
          <Loaded query={review}>{(data) => <Sheet review={data} />}</Loaded>
        )}
      </Screen>
    </div>
  );
}
