import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { BellOff, BellRing, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { pushObstacle, type PushObstacle } from '../device/push';
import { paragraphOf } from '../text/sentences';
import { Button } from '../ui/Button';
import { ErrorNotice, Notice } from '../ui/Notice';
import { useIsPushLost, useTurnOnPush } from './use-push';

const OBSTACLES: Record<PushObstacle, MessageDescriptor> = {
  'plain HTTP': msg`A browser shows notifications only for an address with HTTPS, and this one has none.`,
  'not installed': msg`On an iPhone or iPad, notifications work only once this app is on the Home Screen. Tap Share, then Add to Home Screen, and open it from there.`,
  unsupported: msg`This browser cannot show notifications from an app.`,
  refused: msg`This browser blocks notifications from this app. You can allow them in its settings for this site.`,
};

interface Props {
  channels: Schemas['ChannelListDto'];
  onAddTopic: () => void;
}

/** The ways in which reminders could reach this person, or why one cannot. */
export function ChannelSetup({ channels: { data, usableTypes }, onAddTopic }: Props): ReactNode {
  const turnOn = useTurnOnPush();
  const obstacle = pushObstacle();
  const isLost = useIsPushLost();
  const isOnHere = !isLost && data.some(({ current }) => current);

  if (usableTypes.length === 0) {
    return (
      <Notice isWarning icon={BellOff}>
        <Trans>Whoever runs this server has switched sending off, so no reminder will come.</Trans>
      </Notice>
    );
  }
  return (
    <div className="stack">
      {obstacle && (
        <Notice icon={BellOff} role="status">
          {paragraphOf([
            i18n._(OBSTACLES[obstacle]),
            t`The ntfy app can show your reminders instead.`,
          ])}
        </Notice>
      )}
      <div className="row">
        {!obstacle && !isOnHere && (
          <Button
            variant="soft"
            aria-disabled={turnOn.isPending}
            onClick={() => {
              if (!turnOn.isPending) turnOn.mutate();
            }}
          >
            <BellRing /> <Trans>Notify this device</Trans>
          </Button>
        )}
        <Button onClick={onAddTopic}>
          <Plus /> <Trans>Use ntfy</Trans>
        </Button>
      </div>
      <ErrorNotice error={turnOn.error} />
    </div>
  );
}
