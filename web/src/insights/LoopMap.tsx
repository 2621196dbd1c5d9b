import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import { Maximize2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Loop, Mood } from '../api/types';
import { moodNear } from '../entries/mood-scale';
import { useNames } from '../entries/use-names';
import { formatNumber } from '../text/numbers';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { NarrowMap, WideMap } from './FlowMap';
import { type Range, useLoopMap } from './use-insights';

const FELT: Record<Mood, Record<'once' | 'onAverage', MessageDescriptor>> = {
  struggling: { once: msg`You felt very low.`, onAverage: msg`On average you felt very low.` },
  bad: { once: msg`You felt bad.`, onAverage: msg`On average you felt bad.` },
  okay: { once: msg`You felt okay.`, onAverage: msg`On average you felt okay.` },
  good: { once: msg`You felt good.`, onAverage: msg`On average you felt good.` },
  great: { once: msg`You felt great.`, onAverage: msg`On average you felt great.` },
};

export function LoopMap({ from }: Range): ReactNode {
  const [isEnlarged, setIsEnlarged] = useState(false);
  const placeholders = useNames().data?.trigger.filter(({ placeholder }) => placeholder) ?? [];
  const hasCue = ({ trigger }: Loop): boolean => !placeholders.some(({ id }) => id === trigger.id);
  const query = useLoopMap({ from });

  return (
    <Section title={t`Your map`}>
      <Loaded query={query}>
        {({ data: loops }) => {
          if (loops.length === 0)
            return (
              <p className="card muted">
                <Trans>You logged nothing in this time.</Trans>
              </p>
            );
          // Years of imported entries with no trigger would crowd out the loops that have one.
          const shown = loops.some(hasCue) ? loops.filter(hasCue) : loops;
          const feltGood = shown.filter(({ meanMood }) => (meanMood ?? 0) >= 0.5).slice(0, 1);
          const leading = [...new Set([...feltGood, ...shown])].slice(0, 3);
          return (
            <div className="card stack">
              <ul className="findings">
                {leading.map((loop) => (
                  <li
                    key={loop.trigger.id + loop.behavior.id}
                    className={moodNear(loop.meanMood) ?? 'unrated'}
                  >
                    <Finding loop={loop} hasCue={hasCue(loop)} />
                  </li>
                ))}
              </ul>
              <NarrowMap loops={shown} />
              <WideMap loops={loops} />
              <Button
                variant="quiet"
                className="enlarge"
                onClick={() => {
                  setIsEnlarged(true);
                }}
              >
                <Maximize2 /> <Trans>See the whole map</Trans>
              </Button>
              {isEnlarged && (
                <Dialog
                  title={t`Your map`}
                  onClose={() => {
                    setIsEnlarged(false);
                  }}
                >
                  <div
                    className="enlarged"
                    tabIndex={0}
                    role="group"
                    aria-label={t`The map, which scrolls`}
                  >
                    <WideMap loops={loops} />
                  </div>
                </Dialog>
              )}
            </div>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Finding({ loop, hasCue }: { loop: Loop; hasCue: boolean }): ReactNode {
  const { count, resisted, share, rated } = loop;
  const trigger = <Name of={loop.trigger} />;
  const behavior = <Name of={loop.behavior} />;
  if (!share) {
    return (
      <Trans>
        After {trigger}, you resisted {behavior}{' '}
        <Plural value={resisted} one="# time" other="# times" />.
      </Trans>
    );
  }
  const mood = moodNear(loop.meanMood);
  const [times, total] = [formatNumber(count), Math.round(count / share)];
  return (
    <>
      {hasCue ? (
        <Trans>
          {trigger} was followed by {behavior} {times} of{' '}
          <Plural value={total} one="# time" other="# times" />.
        </Trans>
      ) : (
        <Trans>
          {behavior} came up <Plural value={count} one="# time" other="# times" />.
        </Trans>
      )}{' '}
      {mood && i18n._(FELT[mood][rated > 1 ? 'onAverage' : 'once'])}
    </>
  );
}
