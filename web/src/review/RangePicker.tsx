import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Day } from '../time/days';
import { Button } from '../ui/Button';
import { type Option, SegmentedControl, TextField } from '../ui/fields';
import { type Range, rangeUpTo, shifted } from './range';

interface Props {
  range: Range;
  today: Day;
  onChange: (range: Range) => void;
}

export function RangePicker({ range, today, onChange }: Props): ReactNode {
  const [length, setLength] = useState<number | null>(7);
  const lengths: Option<number | null>[] = [
    [7, t`A week`],
    [30, t`A month`],
    [null, t({ message: 'Other', context: 'length of time' })],
  ];

  function choose(days: number | null): void {
    setLength(days);
    if (days) onChange(rangeUpTo(today, days));
  }

  return (
    <div className="row range-picker">
      <SegmentedControl
        label={t({ message: 'Length', context: 'length of time' })}
        options={lengths}
        value={length}
        onChange={choose}
      />
      {length ? (
        <div className="row">
          <Button
            variant="quiet"
            data-repeatable
            onClick={() => {
              onChange(shifted(range, -1));
            }}
          >
            <ChevronLeft /> <Trans>Earlier</Trans>
          </Button>
          <Button
            variant="quiet"
            data-repeatable
            disabled={range.to >= today}
            onClick={() => {
              onChange(shifted(range, 1));
            }}
          >
            <Trans>Later</Trans> <ChevronRight />
          </Button>
        </div>
      ) : (
        <div className="pair date-and-time">
          <TextField
            label={t`First day`}
            type="date"
            value={range.from}
            onChange={(from) => {
              onChange({ ...range, from });
            }}
          />
          <TextField
            label={t`Last day`}
            type="date"
            value={range.to}
            onChange={(to) => {
              onChange({ ...range, to });
            }}
          />
        </div>
      )}
    </div>
  );
}
