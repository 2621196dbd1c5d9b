import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatNumber } from '../text/numbers';
import { separator } from '../text/sentences';
import { UserText } from '../ui/UserText';
import { describeMood, formatMeanMood, moodNear } from './mood-scale';
import { MoodFace } from './moods';

interface Props {
  /** A behavior's, or none for resisting. */
  name?: string;
  meanMood: number | null;
  rated: number;
}

/** How a response to a trigger has felt on average. */
export function MeanMood({ name, meanMood, rated: count }: Props): ReactNode {
  const mood = moodNear(meanMood) ?? 'okay';
  const [mean, highest] = [formatMeanMood(meanMood ?? 0), formatNumber(5)];
  return (
    <p className="mean-mood">
      <MoodFace mood={mood} label={describeMood(mood)} />
      <span>
        {name === undefined ? (
          t({ message: `Resisting`, comment: 'Stands where the name of a behavior would.' })
        ) : (
          <UserText>{name}</UserText>
        )}
        <span className="small">
          <Trans>
            Mood <bdi>{mean}</bdi> of {highest}
          </Trans>
          {separator()}
          {plural(count, { one: '# time', other: '# times' })}
        </span>
      </span>
    </p>
  );
}
