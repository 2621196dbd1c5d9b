import './reminders.css';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAccount } from '../session/context';
import { weekFrom } from '../time/days';
import { formatWeekday } from '../time/format';

interface Props {
  value: number[];
  onChange: (weekdays: number[]) => void;
}

export function WeekdayPicker({ value, onChange }: Props): ReactNode {
  const { weekStart } = useAccount();
  return (
    <fieldset>
      <legend className="label">
        <Trans>On these days</Trans>
      </legend>
      <div className="weekday-picker">
        {weekFrom(weekStart).map((weekday) => (
          <label key={weekday} className="chip covered" data-repeatable>
            <input
              type="checkbox"
              aria-label={formatWeekday(weekday, 'long')}
              // With none ticked, the browser asks for one.
              required={value.length === 0}
              checked={value.includes(weekday)}
              onChange={({ target }) => {
                onChange(
                  target.checked ? [...value, weekday] : value.filter((day) => day !== weekday),
                );
              }}
            />
            {formatWeekday(weekday, 'short')}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
