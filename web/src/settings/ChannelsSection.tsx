import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import type { Channel, Schemas } from '../api/types';
import { ChannelSetup } from '../reminders/ChannelSetup';
import { TopicDialog } from '../reminders/TopicDialog';
import { useChannels, useRemoveChannel, useTestChannel } from '../reminders/use-channels';
import { paragraphOf } from '../text/sentences';
import { formatInstant } from '../time/format';
import { Button } from '../ui/Button';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { useErrorToast, useToast } from '../ui/Toasts';
import { deviceName } from './device-name';

export function ChannelsSection(): ReactNode {
  const query = useChannels();
  const [isAddingTopic, setIsAddingTopic] = useState(false);
  return (
    <Section title={t({ message: `Where`, comment: 'A heading: where reminders are sent.' })}>
      <Loaded query={query} rows={1}>
        {(channels) => (
          <>
            {channels.data.length === 0 ? (
              <p className="muted">
                <Trans>Your reminders have no way to reach you yet.</Trans>
              </p>
            ) : (
              <ul className="card flush divided">
                {channels.data.map((channel) => (
                  <ChannelRow key={channel.id} channel={channel} />
                ))}
              </ul>
            )}
            <ChannelSetup
              channels={channels}
              onAddTopic={() => {
                setIsAddingTopic(true);
              }}
            />
          </>
        )}
      </Loaded>
      {isAddingTopic && (
        <TopicDialog
          onClose={() => {
            setIsAddingTopic(false);
          }}
        />
      )}
    </Section>
  );
}

function ChannelRow({ channel }: { channel: Channel }): ReactNode {
  const toast = useToast();
  const onError = useErrorToast();
  const {
    id,
    type,
    host,
    userAgent,
    current,
    lastSuccessAt,
    lastFailureAt,
    lastFailure,
    lastFailureStatus,
  } = channel;
  const test = useTestChannel(id, ({ failure, status }) => {
    toast({
      message: failure
        ? paragraphOf([t`The test failed.`, explain(failure, status)])
        : t`The test is on its way.`,
    });
  });
  const remove = useRemoveChannel(channel);
  const browser = current ? t`This device` : deviceName(userAgent);
  const name = type === 'ntfy' ? t`ntfy at ${host}` : browser;
  const isFailing = (lastFailureAt ?? '') > (lastSuccessAt ?? '');

  return (
    <li className="item wraps">
      <p className="grow">
        <span>{name}</span>
        <span className="small">{describeLastSuccess(lastSuccessAt)}</span>
        {lastFailure && lastFailureAt && (
          <span className={isFailing ? 'field-problem' : 'small'}>
            {describeLastFailure(lastFailureAt, explain(lastFailure, lastFailureStatus))}
          </span>
        )}
      </p>
      <div className="row">
        <Button
          variant="quiet"
          aria-label={t({
            message: `Test ${name}`,
            comment:
              'The name is a label such as “Chrome on Android” or “This device”. Set it apart if your grammar needs that.',
          })}
          aria-disabled={test.isPending}
          onClick={() => {
            if (!test.isPending) test.mutate(undefined, { onError });
          }}
        >
          <Trans comment="A button that sends a test message.">Test</Trans>
        </Button>
        <Button
          variant="quiet"
          aria-label={t({
            message: `Remove ${name}`,
            context: 'where reminders are sent',
            comment:
              'The name is a label such as “Chrome on Android” or “This device”. Set it apart if your grammar needs that.',
          })}
          disabled={remove.isPending}
          onClick={() => {
            remove.mutate(undefined, { onError });
          }}
        >
          <Trans>Remove</Trans>
        </Button>
      </div>
    </li>
  );
}

function describeLastSuccess(sentAt: string | null): string {
  if (!sentAt) return t`Nothing sent yet`;
  const dayAndTime = formatInstant(sentAt);
  return t`Last sent ${dayAndTime}`;
}

function describeLastFailure(failedAt: string, reason: string): string {
  const dayAndTime = formatInstant(failedAt);
  return paragraphOf([t`Last failed ${dayAndTime}.`, reason]);
}

function explain(failure: Schemas['ChannelFailure'], status: number | null): string {
  if (failure === 'no-answer') return t`Its service did not answer.`;
  if (failure === 'not-allowed') return t`This server is no longer allowed to send there.`;
  const statusCode = String(status);
  return t`Its service refused, with status ${statusCode}.`;
}
