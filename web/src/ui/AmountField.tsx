import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  amountIn,
  MAX_AMOUNT,
  problemWithAmount,
  readingsOf,
  toThreeDecimals,
  typedFormOf,
} from '../text/amounts';
import { Button } from './Button';
import { TextField } from './fields';
import { UserText } from './UserText';

interface Props {
  /** For an amount with no unit. */
  label: string;
  unit?: string | null;
  /** With a unit, it is then called a limit and not an amount. */
  isLimit?: boolean;
  /** As it is typed. `amountIn` reads it. */
  value: string;
  onChange: (value: string) => void;
  hint?: ReactNode;
  required?: boolean;
  isAboveZero?: boolean;
  /** Adds buttons for less and more. */
  step?: number;
}

/** A text field, since a browser's own number field drops "2,5" or "٢٫٥" without a word. */
export function AmountField({
  label,
  unit,
  isLimit,
  isAboveZero,
  step,
  ...field
}: Props): ReactNode {
  const { value, onChange } = field;
  const readings = readingsOf(value);
  const isTooLow = isAboveZero && amountIn(value) === 0;

  const stepButton = (by: number): ReactNode => (
    <Button
      variant="icon"
      aria-label={
        by > 0
          ? t({ message: `More`, comment: 'A button that raises an amount.' })
          : t({ message: `Less`, comment: 'A button that lowers an amount.' })
      }
      data-repeatable
      onClick={() => {
        const next = toThreeDecimals((amountIn(value) ?? 0) + by);
        onChange(typedFormOf(Math.max(0, Math.min(MAX_AMOUNT, next))));
      }}
    >
      {by > 0 ? <Plus /> : <Minus />}
    </Button>
  );

  return (
    <div className={step ? 'amount-field with-steps' : 'amount-field'}>
      <TextField
        {...field}
        label={unit ? labelWithUnit(unit, isLimit) : label}
        inputMode="decimal"
        dir="ltr"
        maxLength={30}
        problem={isTooLow ? t`It must be more than 0.` : problemWithAmount(value)}
      />
      {step && stepButton(-step)}
      {step && stepButton(step)}
      {readings.length > 1 && (
        <div className="row">
          {readings.map(typedFormOf).map((reading) => (
            <Button
              key={reading}
              onClick={({ currentTarget }) => {
                // The button goes, and would take the keyboard's focus with it.
                currentTarget.closest('.amount-field')?.querySelector('input')?.focus();
                onChange(reading);
              }}
            >
              {reading}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

function labelWithUnit(word: string, isLimit?: boolean): ReactNode {
  const unit = <UserText>{word}</UserText>;
  return isLimit ? <Trans>Limit in {unit}</Trans> : <Trans>Amount in {unit}</Trans>;
}
