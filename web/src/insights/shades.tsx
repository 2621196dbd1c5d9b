import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
import { namedOption, SelectField } from '../ui/fields';

/** From 0 for none to 4 for the most. */
export function shadeOf(count: number, most: number): string {
  return `level${count === 0 ? 0 : Math.ceil((4 * count) / most)}`;
}

export function ShadeLegend(): ReactNode {
  return (
    <p className="legend small" aria-hidden>
      Fewer
      {[0, 1, 2, 3, 4].map((count) => (
        <span key={count} className={`cell ${shadeOf(count, 4)}`} />
      ))}
      More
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
      label="Show"
      options={[[null, 'Every behavior'], ...behaviors]}
      {...props}
    />
  );
}
