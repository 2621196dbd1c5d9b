import { Trans } from '@lingui/react/macro';
import {
  FaceAngry,
  FaceGrinning,
  FaceNeutral,
  FaceSlightlyFrowning,
  FaceSlightlySmiling,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Mood } from '../api/types';
import { Button } from '../ui/Button';
import { moodName, MOODS } from './mood-scale';

const FACES = {
  struggling: FaceAngry,
  bad: FaceSlightlyFrowning,
  okay: FaceNeutral,
  good: FaceSlightlySmiling,
  great: FaceGrinning,
};

/** Colour is never alone: each mood has its own face, and `label` says it to screen readers. */
export function MoodFace({ mood, label }: { mood: Mood; label?: string }): ReactNode {
  const Face = FACES[mood];
  return (
    <span className={`face ${mood}`} role={label && 'img'} aria-label={label} title={label}>
      <Face />
    </span>
  );
}

interface PickerProps {
  value: Mood | null;
  onChange: (mood: Mood | null) => void;
}

/** Buttons and not radios, since pressing the chosen one again clears it. */
export function MoodPicker({ value, onChange }: PickerProps): ReactNode {
  return (
    <fieldset className="mood-picker">
      <legend className="label">
        <Trans>How did you feel afterwards?</Trans>
      </legend>
      {MOODS.map((mood) => (
        <Button
          key={mood}
          variant="unstyled"
          className="pressable"
          aria-pressed={mood === value}
          onClick={() => {
            onChange(mood === value ? null : mood);
          }}
        >
          <MoodFace mood={mood} />
          {moodName(mood)}
        </Button>
      ))}
    </fieldset>
  );
}
