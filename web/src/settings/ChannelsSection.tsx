import { type ReactNode, useState } from 'react';
import type { Channel, Schemas } from '../api/types';
import { ChannelSetup } from '../reminders/ChannelSetup';
import { TopicDialog } from '../reminders/TopicDialog';
import { useChannels, useRemoveChannel, useTestChannel } from '../reminders/use-channels';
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
    <Section title="Where">
      <Loaded query={query} rows={1}>
        {(channels) => (
          <>
            {channels.data.length === 0 ? (
              <p className="muted">Your reminders have no way to reach you yet.</p>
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
      message: failure ? `The test failed. ${explain(failure, status)}` : 'The test is on its way.',
    });
  });
  const remove = useRemoveChannel(channel);
  const browser = current ? 'This device' : deviceName(userAgent);
  const name = type === 'ntfy' ? `ntfy at ${host}` : browser;
  const isFailing = (lastFailureAt ?? '') > (lastSuccessAt ?? '');

  return (
    <li className="item wraps">
      <p className="grow">
        <bdi>{name}</bdi>
        <span className="small">
          {lastSuccessAt ? `Last sent ${formatInstant(lastSuccessAt)}` : 'Nothing sent yet'}
        </span>
        {lastFailure && lastFailureAt && (
          <span className={isFailing ? 'field-problem' : 'small'}>
            Last failed {formatInstant(lastFailureAt)}. {explain(lastFailure, lastFailureStatus)}
          </span>
        )}
      </p>
      <div className="row">
        <Button
          variant="quiet"
          aria-label={`Test ${name}`}
          aria-disabled={test.isPending}
          onClick={() => {
            if (!test.isPending) test.mutate(undefined, { onError });
          }}
        >
          Test
        </Button>
        <Button
          variant="quiet"
          aria-label={`Remove ${name}`}
          disabled={remove.isPending}
          onClick={() => {
            remove.mutate(undefined, { onError });
          }}
        >
          Remove
        </Button>
      </div>
    </li>
  );
}

function explain(failure: Schemas['ChannelFailure'], status: number | null): string {
  if (failure === 'no-answer') return 'Its service did not answer.';
  if (failure === 'not-allowed') return 'This server is no longer allowed to send there.';
  return `Its service refused, with status ${status}.`;
}
