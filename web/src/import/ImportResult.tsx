import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { formatCount, formatEntryCount } from '../text/numbers';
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
  const { id, created, leftOut } = report;
  const actions = (
    <>
      <Link to="/journal" className="button primary">
        See the journal
      </Link>
      <Button onClick={onClose}>Another file</Button>
      {id && (
        <Button
          onClick={() => {
            setIsUndoing(true);
          }}
        >
          Undo
        </Button>
      )}
    </>
  );
  return (
    <div role="status">
      <Empty
        icon={Check}
        title={id ? `Imported ${formatEntryCount(created.entries)}` : 'Nothing was new'}
        actions={actions}
      >
        {id
          ? 'You can undo it now, or later from this screen.'
          : 'Your journal already has every entry that was read.'}
        {leftOut.count > 0 && ` It left out ${formatCount(leftOut.count, 'row')} of the file.`}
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
