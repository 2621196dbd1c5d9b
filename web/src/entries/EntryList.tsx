import './entries.css';
import { t } from '@lingui/core/macro';
import { useLingui } from '@lingui/react';
import { Trans } from '@lingui/react/macro';
import { CircleAlert, CloudOff, ShieldCheck } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Entry, EntryValues } from '../model/entry';
import { formatAmount } from '../text/amounts';
import { formatNumber } from '../text/numbers';
import { foreignOffsetOf, formatDay, formatTime } from '../time/format';
import { Button } from '../ui/Button';
import { TextWithUnits, UserLines, UserText } from '../ui/UserText';
import { useOpenEditor } from './EntryEditorProvider';
import { describeMood } from './mood-scale';
import { MoodFace } from './moods';
import { useMeasure } from './use-names';

interface Props {
  entries: Entry[];
  /** The list is of one loop, so each row is headed by its date instead. */
  isOneLoop?: boolean;
}

export function EntryList({ entries, isOneLoop = false }: Props): ReactNode {
  return (
    <ul className={isOneLoop ? 'divided' : 'card flush divided'}>
      {entries.map((entry) => (
        <EntryRow key={entry.id} entry={entry} isOneLoop={isOneLoop} />
      ))}
    </ul>
  );
}

const EntryRow = memo(function EntryRow(props: { entry: Entry; isOneLoop: boolean }): ReactNode {
  useLingui();
  const openEditor = useOpenEditor();
  return (
    <li>
      <Button
        variant="unstyled"
        className="entry pressable"
        onClick={() => {
          openEditor(props.entry);
        }}
      >
        <EntrySummary {...props.entry} heading={props.isOneLoop ? 'date' : 'loop'} />
      </Button>
    </li>
  );
});

interface SummaryProps extends Pick<Entry, 'values' | 'delivery'> {
  heading: 'loop' | 'date' | 'loop and date';
}

export function EntrySummary({ values, delivery, heading }: SummaryProps): ReactNode {
  const { trigger, behavior, occurredAt, mood, description } = values;
  const { amount, result } = amountAndResultOf(values, useMeasure(behavior).unit);
  const hasLoop = heading !== 'date';
  return (
    <>
      {mood ? <MoodFace mood={mood} label={describeMood(mood)} /> : <span className="face" />}
      <span className="entry-heading">
        {hasLoop && <UserText className="small">{trigger.name}</UserText>}
        <strong>
          {hasLoop ? <UserText>{behavior.name}</UserText> : <bdi>{formatDay(occurredAt)}</bdi>}
        </strong>
      </span>
      <time className="small" dateTime={occurredAt}>
        {heading === 'loop and date' && <bdi>{formatDay(occurredAt)}</bdi>}
        <bdi>{formatTime(occurredAt)}</bdi>
        <span>{foreignOffsetOf(occurredAt)}</span>
      </time>
      <span className="entry-body">
        {description && <UserLines className="entry-note">{description}</UserLines>}
        <Detail label={t`Reward`} text={values.reward} />
        <Detail label={t`Result`} text={result} />
        <Tags values={values} amount={amount} delivery={delivery} />
      </span>
    </>
  );
}

/** An import also writes the amount into the result, and once is enough. */
function amountAndResultOf(
  { amount = null, resisted, result }: EntryValues,
  unit: string | null | undefined,
): { amount: string | null; result: string | null } {
  if (amount === null || resisted) return { amount: null, result };
  const isRepeated = result === String(amount) || result === `${amount} ${unit ?? ''}`;
  if (unit) return { amount: formatAmount(amount, unit), result: isRepeated ? null : result };
  const number = formatAmount(amount);
  return { amount: isRepeated ? null : t`Amount ${number}`, result };
}

function Detail({ label, text }: { label: string; text: string | null }): ReactNode {
  if (!text) return null;
  return (
    <span className="small entry-detail">
      <b>{label}</b> <UserLines>{text}</UserLines>
    </span>
  );
}

function Tags(props: Pick<Entry, 'values' | 'delivery'> & { amount: string | null }): ReactNode {
  const { amount, delivery } = props;
  const { resisted, urge } = props.values;
  const strength = urge !== null && formatNumber(urge);
  return (
    <span className="row">
      {amount && (
        <span className="tag">
          <span>
            <TextWithUnits>{amount}</TextWithUnits>
          </span>
        </span>
      )}
      {resisted && (
        <span className="tag cool">
          <ShieldCheck /> <Trans>Resisted</Trans>
        </span>
      )}
      {strength && (
        <span className="tag">
          <Trans>Urge {strength}</Trans>
        </span>
      )}
      {delivery === 'unsent' && (
        <span className="tag">
          <CloudOff /> <Trans>Not sent yet</Trans>
        </span>
      )}
      {delivery === 'stuck' && (
        <span className="tag warm">
          <CircleAlert /> <Trans>Needs a look</Trans>
        </span>
      )}
    </span>
  );
}
