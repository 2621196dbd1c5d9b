import { t } from '@lingui/core/macro';
import { type ReactNode, useState } from 'react';
import { amountIn, typedFormOf } from '../text/amounts';
import { AmountField } from '../ui/AmountField';

interface Props {
  unit: string;
  /** As the tap logged it. */
  logged: number | null;
  onChange: (amount: number | null) => void;
}

/** Each keystroke is stored, so that nothing is lost if the phone is put away. */
export function SavedAmount({ unit, logged, onChange }: Props): ReactNode {
  const [typed, setTyped] = useState(typedFormOf(logged));
  return (
    <AmountField
      label={t`Amount`}
      unit={unit}
      step={stepFor(logged ?? 1)}
      value={typed}
      onChange={(next) => {
        setTyped(next);
        // On the way to "1,500" it was 1.5, which must not stay if the question goes unanswered.
        const amount = amountIn(next);
        onChange(amount === undefined ? logged : amount);
      }}
    />
  );
}

function stepFor(usual: number): number {
  if (usual >= 1000) return 500;
  if (usual >= 100) return 50;
  if (usual >= 15) return 5;
  return usual > 0 && usual < 1 ? usual : 1;
}
