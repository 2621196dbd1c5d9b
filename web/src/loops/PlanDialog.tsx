import type { ReactNode } from 'react';
import { readBehavior, readTrigger, writePlan } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import { LIMITS, type Trigger } from '../api/types';
import { DecisionDialog } from '../conflicts/DecisionDialog';
import { NameField } from '../entries/NameField';
import { useApi } from '../session/context';
import { isSameName } from '../text/names';
import { TextField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { DialogProps } from './records';

interface Values {
  behaviorName: string;
  note: string;
}

const DEFAULTS: Values = { behaviorName: '', note: '' };

export function PlanDialog({ parent, records, onClose }: DialogProps<Trigger>): ReactNode {
  const api = useApi();
  const planned = records.parents.find(({ id }) => id === parent.plan?.behaviorId);

  async function read(): Promise<{ values: Values | null; version: string }> {
    const { record, version } = await readTrigger(api, parent.id);
    if (!record.plan) return { values: null, version };
    const { name } = (await readBehavior(api, record.plan.behaviorId)).record;
    return { values: { behaviorName: name, note: record.plan.note ?? '' }, version };
  }

  function write(values: Values | null, version: string): Promise<unknown> {
    if (!values) return writePlan(api, parent.id, null, version);
    const { behaviorName, note } = values;
    // A private and a shared behavior can have one name, and a change between them would restart the plan.
    const isSame = planned && isSameName(planned.name, behaviorName);
    const body = {
      ...(isSame ? { behaviorId: planned.id } : { behaviorName }),
      note: note || null,
    };
    return writePlan(api, parent.id, body, version);
  }

  return (
    <DecisionDialog
      title={
        <>
          A plan for <UserText>{parent.name}</UserText>
        </>
      }
      label="I will"
      draftKey={`plan ${parent.id}`}
      initial={parent.plan && { behaviorName: planned?.name ?? '', note: parent.plan.note ?? '' }}
      defaults={DEFAULTS}
      affected={affectedBy.plan}
      describe={({ behaviorName, note }) => `${behaviorName}\n${note}`.trim()}
      read={read}
      write={write}
      onClose={onClose}
    >
      {(bind) => (
        <>
          <p className="muted">
            Name something to do, not something to avoid: the urge needs somewhere to go.
          </p>
          <NameField kind="behavior" label="When it comes, I will" {...bind('behaviorName')} />
          <TextField
            label="Note"
            lines={1}
            limit={LIMITS.shortText}
            placeholder="What makes it easier?"
            {...bind('note')}
          />
        </>
      )}
    </DecisionDialog>
  );
}
