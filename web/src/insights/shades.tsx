import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
import { namedOption, SelectField } from '../ui/fields';

/** From 0 for none to 4 for the most. */
export function shadeOf(count: number, most: number): string {
  return `level${count === 0 ? 0 : Math.ceil((4 * count) / most)}`;
}

export function describeCell(when: string, count: number): string {
  return t({
    message: `${when}: ${plural(count, { one: '# entry', other: '# entries' })}`,
    comment: '{when} is a date, a weekday or an hour.',
  });
}

export function ShadeLegend(): ReactNode {
  return (
    <p className="legend small" aria-hidden>
      <Trans context="shade of a grid: entries">Fewer</Trans>
      {[0, 1, 2, 3, 4].map((count) => (
        <span key={count} className={`cell ${shadeOf(count, 4)}`} />
      ))}
      <Trans context="shade of a grid: entries">More</Trans>
    </p>
  );
}

export function BehaviorFilter(props: {
  value: string | null;
  onChange: (id: string | null) => void;
}): ReactNode {
  const behaviors = (useNames().data?.behavior ?? []).map(namedOption);
  return (
    <SelectField<string | null>
      label={t({ message: 'Show', context: 'label of a filter' })}
      options={[[null, t`Every behavior`], ...behaviors]}
      {...props}
    />
  );
}
