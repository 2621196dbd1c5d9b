import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Notice } from '../ui/Notice';
import { type ChooserProps, ConflictChooser } from './ConflictChooser';

/** Takes the place of a form's fields when saving has found another version. */
export function ChangedElsewhere<Values>(props: ChooserProps<Values>): ReactNode {
  return (
    <>
      <Notice role="alert">
        <Trans>This was changed on another device meanwhile. Choose what to keep.</Trans>
      </Notice>
      <ConflictChooser {...props} />
    </>
  );
}
