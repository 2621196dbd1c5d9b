import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Day } from '../time/days';
import { Button } from '../ui/Button';
import { type Option, SegmentedControl, TextField } from '../ui/fields';
import { type Range, rangeUpTo, shifted } from './range';

const LENGTHS: Option<number | null>[] = [
  [7, 'A week'],
  [30, 'A month'],
  [null, 'Other'],
];

interface Props {
  range: Range;
  today: Day;
  onChange: (range: Range) => void;
}

export function RangePicker({ range, today, onChange }: Props): ReactNode {
  const [length, setLength] = useState<number | null>(7);

  function choose(days: number | null): void {
    setLength(days);
    if (days) onChange(rangeUpTo(today, days));
  }

  return (
    <div className="row range-picker">
      <SegmentedControl label="Length" options={LENGTHS} value={length} onChange={choose} />
      {length ? (
        <div className="row">
          <Button
            variant="quiet"
            data-repeatable
            onClick={() => {
              onChange(shifted(range, -1));
            }}
          >
            <ChevronLeft /> Earlier
          </Button>
          <Button
            variant="quiet"
            data-repeatable
            disabled={range.to >= today}
            onClick={() => {
              onChange(shifted(range, 1));
            }}
          >
            Later <ChevronRight />
          </Button>
        </div>
      ) : (
        <div className="pair date-and-time">
          <TextField
            label="First day"
            type="date"
            value={range.from}
            onChange={(from) => {
              onChange({ ...range, from });
            }}
          />
          <TextField
            label="Last day"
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
