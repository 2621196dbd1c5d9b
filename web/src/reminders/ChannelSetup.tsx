import { BellOff, BellRing, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { pushObstacle, type PushObstacle } from '../device/push';
import { Button } from '../ui/Button';
import { ErrorNotice, Notice } from '../ui/Notice';
import { useIsPushLost, useTurnOnPush } from './use-push';

const OBSTACLES: Record<PushObstacle, string> = {
  'plain HTTP':
    'A browser shows notifications only for an address with HTTPS, and this one has none.',
  'not installed':
    'On an iPhone or iPad, notifications work only once this app is on the Home Screen. Tap Share, then Add to Home Screen, and open it from there.',
  unsupported: 'This browser cannot show notifications from an app.',
  refused:
    'This browser blocks notifications from this app. You can allow them in its settings for this site.',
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
        Whoever runs this server has switched sending off, so no reminder will come.
      </Notice>
    );
  }
  return (
    <div className="stack">
      {obstacle && (
        <Notice icon={BellOff} role="status">
          {OBSTACLES[obstacle]} The ntfy app can show your reminders instead.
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
            <BellRing /> Notify this device
          </Button>
        )}
        <Button onClick={onAddTopic}>
          <Plus /> Use ntfy
        </Button>
      </div>
      <ErrorNotice error={turnOn.error} />
    </div>
  );
}
