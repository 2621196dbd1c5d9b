import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import {
  Archive,
  ArchiveRestore,
  Lock,
  type LucideIcon,
  Merge,
  PenLine,
  Ruler,
  Trash,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { quoted } from '../text/sentences';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { ErrorNotice } from '../ui/Notice';
import { useToast } from '../ui/Toasts';
import { UserText } from '../ui/UserText';
import { BehaviorDialog } from './BehaviorDialog';
import { DeleteDialog } from './DeleteDialog';
import { GoalDialog } from './GoalDialog';
import { MergeDialog } from './MergeDialog';
import { PlanDialog } from './PlanDialog';
import type { Parent, Records } from './records';
import { ShareDialog } from './ShareDialog';
import { TriggerDialog } from './TriggerDialog';
import { UnitDialog } from './UnitDialog';
import { useToggleArchived } from './use-parent-actions';

export type Action = 'menu' | 'planOrGoal' | 'edit' | 'unit' | 'merge' | 'share' | 'delete';

interface Props {
  parent: Parent;
  records: Records;
  action: Action;
  onChange: (action: Action | undefined) => void;
}

export function ParentActions({ parent, records, action, onChange }: Props): ReactNode {
  const common = {
    records,
    onClose: () => {
      onChange(undefined);
    },
  };
  if (action === 'menu') return <Menu parent={parent} onChange={onChange} />;
  if (action === 'merge') return <MergeDialog parent={parent} {...common} />;
  if (action === 'delete') return <DeleteDialog parent={parent} {...common} />;
  if (parent.kind === 'trigger') {
    const Chosen = action === 'planOrGoal' ? PlanDialog : TriggerDialog;
    return <Chosen parent={parent} {...common} />;
  }
  const Chosen = {
    planOrGoal: GoalDialog,
    edit: BehaviorDialog,
    unit: UnitDialog,
    share: ShareDialog,
  }[action];
  return <Chosen parent={parent} {...common} />;
}

function Menu({ parent, onChange }: Pick<Props, 'parent' | 'onChange'>): ReactNode {
  const toast = useToast();
  const { kind, archived } = parent;
  const isOwn = parent.kind === 'trigger' || parent.mine;

  const toggleArchived = useToggleArchived(parent, () => {
    const name = quoted(parent.name);
    toast({ message: archived ? t`${name} is back in use.` : t`${name} is archived.` });
  });

  const mergeHint =
    kind === 'trigger'
      ? t`Move its entries to another trigger`
      : t`Move its entries to another behavior`;
  const item = (Icon: LucideIcon, label: string, hint: string, act: () => void): ReactNode => (
    <Button variant="unstyled" className="item" onClick={act}>
      <Icon />
      <span>
        {label} <span className="small">{hint}</span>
      </span>
    </Button>
  );
  return (
    <Dialog
      title={<UserText>{parent.name}</UserText>}
      onClose={() => {
        onChange(undefined);
      }}
    >
      <div className="menu">
        {isOwn &&
          item(PenLine, t`Edit`, t`Rename or describe it`, () => {
            onChange('edit');
          })}
        {kind === 'behavior' &&
          item(Ruler, t`Unit`, t`Measure it in minutes, pages or anything else`, () => {
            onChange('unit');
          })}
        {item(Merge, t`Merge`, mergeHint, () => {
          onChange('merge');
        })}
        {archived
          ? item(ArchiveRestore, t`Unarchive`, t`Offer it again when you log`, () => {
              toggleArchived.mutate();
            })
          : item(
              Archive,
              t({ message: 'Archive', comment: 'A verb.' }),
              t`Keep its history, but stop offering it`,
              () => {
                toggleArchived.mutate();
              },
            )}
        {parent.kind === 'behavior' &&
          isOwn &&
          (parent.visibility === 'shared'
            ? item(Lock, t`Make private`, t`Take it out of the catalogue`, () => {
                onChange('share');
              })
            : item(Users, t`Share`, t`Put its name in the catalogue`, () => {
                onChange('share');
              }))}
        {isOwn &&
          item(Trash, t`Delete`, t`Move it to the trash, with its entries`, () => {
            onChange('delete');
          })}
      </div>
      {!isOwn && (
        <p className="small">
          <Trans>Someone else shared it, so only they can rename or delete it.</Trans>
        </p>
      )}
      <ErrorNotice error={toggleArchived.error} />
    </Dialog>
  );
}
