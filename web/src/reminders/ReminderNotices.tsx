import { Trans } from '@lingui/react/macro';
import { BellOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { PICKED_DRAFTS } from '../model/draft-keys';
import { useDraft } from '../session/use-draft';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { useErrorToast } from '../ui/Toasts';
import { useOtherZone } from './use-other-zone';
import { useGiveUpPush, useIsPushLost } from './use-push';
import { useReminders } from './use-reminders';
import { ZoneNotice } from './ZoneNotice';

/** Above every screen: what would keep reminders from coming, or from coming on time. */
export function ReminderNotices({ isInSettings }: { isInSettings: boolean }): ReactNode {
  const isPushLost = useIsPushLost();
  const giveUp = useGiveUpPush();
  const onError = useErrorToast();
  const hasReminders = useReminders().data?.some(({ paused }) => !paused);
  // Settings has the same offer beside the time zone, with no way to put it aside.
  const mayOfferZone = hasReminders && !isInSettings;
  return (
    <>
      {mayOfferZone && <ZoneOffer />}
      {isPushLost && (
        <Notice isWarning icon={BellOff} role="status">
          <Trans>Reminders no longer reach this device.</Trans>
          <div className="row notice-actions">
            <Link to="/settings/reminders" className="button quiet">
              <Trans>Set it up again</Trans>
            </Link>
            <Button
              variant="quiet"
              onClick={() => {
                giveUp.mutate(undefined, { onError });
              }}
            >
              <Trans>Leave it off</Trans>
            </Button>
          </div>
        </Notice>
      )}
    </>
  );
}

/** Someone who keeps their home zone on a journey is asked once for each place. */
function ZoneOffer(): ReactNode {
  const here = useOtherZone();
  const declined = useDraft(PICKED_DRAFTS.keptZone, '');
  if (!here || declined.value === here) return null;
  return (
    <ZoneNotice
      onKeep={() => {
        declined.set(here);
      }}
    />
  );
}
