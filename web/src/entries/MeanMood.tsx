import type { ReactNode } from 'react';
import { formatCount, formatNumber } from '../text/numbers';
import { UserText } from '../ui/UserText';
import { formatMeanMood, moodNear, moodWord } from './mood-scale';
import { MoodFace } from './moods';

interface Props {
  /** A behavior's, or none for resisting. */
  name?: string;
  meanMood: number | null;
  rated: number;
}

/** How a response to a trigger has felt on average. */
export function MeanMood({ name, meanMood, rated }: Props): ReactNode {
  const mood = moodNear(meanMood) ?? 'okay';
  return (
    <p className="mean-mood">
      <MoodFace mood={mood} label={`Felt ${moodWord(mood)}:`} />
      <span>
        {name === undefined ? 'Resisting' : <UserText>{name}</UserText>}
        <span className="small">
          Mood <bdi>{formatMeanMood(meanMood ?? 0)}</bdi> of {formatNumber(5)} ·{' '}
          {formatCount(rated, 'time')}
        </span>
      </span>
    </p>
  );
}
