import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { Button } from './Button';

interface Props<Item> {
  items: Item[];
  count: number;
  children: (shown: Item[]) => ReactNode;
}

const STEP = 50;

/** A list that may have thousands of rows, of which few are wanted at once. */
export function ShowMoreList<Item>({ items, count, children }: Props<Item>): ReactNode {
  const [extra, setExtra] = useState(0);
  return (
    <>
      {children(items.slice(0, count + extra))}
      {items.length > count + extra && (
        <Button
          variant="quiet"
          onClick={() => {
            setExtra(extra + STEP);
          }}
        >
          <Trans>Show more</Trans>
        </Button>
      )}
    </>
  );
}
