import { Maximize2 } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import type { Loop } from '../api/types';
import { moodNear, moodWord } from '../entries/mood-scale';
import { useNames } from '../entries/use-names';
import { formatCount, formatNumber } from '../text/numbers';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { NarrowMap } from './NarrowMap';
import { type Range, useLoopMap } from './use-insights';

export function LoopMap({ from }: Range): ReactNode {
  const [isEnlarged, setIsEnlarged] = useState(false);
  const placeholders = useNames().data?.trigger.filter(({ placeholder }) => placeholder) ?? [];
  const hasCue = ({ trigger }: Loop): boolean => !placeholders.some(({ id }) => id === trigger.id);
  const query = useLoopMap({ from });

  return (
    <Section title="Your map">
      <Loaded query={query}>
        {({ loops, picture }) => {
          if (loops.length === 0)
            return <p className="card muted">You logged nothing in this time.</p>;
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
              <Picture picture={picture} />
              <Button
                variant="quiet"
                className="enlarge"
                onClick={() => {
                  setIsEnlarged(true);
                }}
              >
                <Maximize2 /> See the whole map
              </Button>
              {isEnlarged && (
                <Dialog
                  title="Your map"
                  onClose={() => {
                    setIsEnlarged(false);
                  }}
                >
                  <div
                    className="enlarged"
                    tabIndex={0}
                    role="group"
                    aria-label="The map, which scrolls"
                  >
                    <Picture picture={picture} />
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
  const { trigger, behavior, count, resisted, share } = loop;
  const mood = moodNear(loop.meanMood);
  const felt = mood && ` ${loop.rated > 1 ? 'On average you' : 'You'} felt ${moodWord(mood)}.`;
  if (!share) {
    return (
      <>
        After <Name of={trigger} />, you resisted <Name of={behavior} />{' '}
        {formatCount(resisted, 'time')}.
      </>
    );
  }
  if (!hasCue) {
    return (
      <>
        <Name of={behavior} /> came up {formatCount(count, 'time')}.{felt}
      </>
    );
  }
  return (
    <>
      <Name of={trigger} /> was followed by <Name of={behavior} /> {formatNumber(count)} of{' '}
      {formatCount(Math.round(count / share), 'time')}.{felt}
    </>
  );
}

/** As an image, in which nothing can run. */
function Picture({ picture }: { picture: Blob }): ReactNode {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(picture);
      image.src = url;
      return () => {
        URL.revokeObjectURL(url);
      };
    },
    [picture],
  );
  return (
    <div className="map">
      <img
        ref={show}
        alt="Bands flow from your triggers, through what you did, to how you felt. The Loops screen has the same in words."
      />
    </div>
  );
}
