import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { paragraphOf } from '../text/sentences';
import { Button } from '../ui/Button';
import { Empty } from '../ui/states';
import { UndoDialog } from './UndoDialog';
import type { Report } from './upload';

export function ImportResult({
  report,
  onClose,
}: {
  report: Report;
  onClose: () => void;
}): ReactNode {
  const [isUndoing, setIsUndoing] = useState(false);
  const {
    id,
    created: { entries },
    leftOut: { count: rows },
  } = report;
  const actions = (
    <>
      <Link to="/journal" className="button primary">
        <Trans>See the journal</Trans>
      </Link>
      <Button onClick={onClose}>
        <Trans>Another file</Trans>
      </Button>
      {id && (
        <Button
          onClick={() => {
            setIsUndoing(true);
          }}
        >
          <Trans>Undo</Trans>
        </Button>
      )}
    </>
  );
  return (
    <div role="status">
      <Empty
        icon={Check}
        title={
          id
            ? plural(entries, { one: 'Imported # entry', other: 'Imported # entries' })
            : t`Nothing was new`
        }
        actions={actions}
      >
        {paragraphOf([
          id
            ? t`You can undo it now, or later from this screen.`
            : t`Your journal already has every entry that was read.`,
          rows > 0 &&
            plural(rows, {
              one: 'It left out # row of the file.',
              other: 'It left out # rows of the file.',
            }),
        ])}
      </Empty>
      {id && isUndoing && (
        <UndoDialog
          id={id}
          onDone={onClose}
          onClose={() => {
            setIsUndoing(false);
          }}
        />
      )}
    </div>
  );
}
