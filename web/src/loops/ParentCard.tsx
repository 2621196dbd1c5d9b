import { Ellipsis, Route, Ruler, Target, Users } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { describeGoal } from '../model/goal-words';
import { ReminderButton } from '../reminders/ReminderButton';
import { capitalized } from '../text/names';
import { formatEntryCount } from '../text/numbers';
import { Button } from '../ui/Button';
import { Name } from '../ui/Name';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithUnits, UserLines, UserText } from '../ui/UserText';
import { LoopRow } from './LoopRow';
import { type Action, ParentActions } from './ParentActions';
import { entryCountOf, loopsOf, otherKind, type Parent, type Records } from './records';

interface Props {
  parent: Parent;
  records: Records;
}

export function ParentCard({ parent, records }: Props): ReactNode {
  const [action, setAction] = useState<Action>();
  const headingId = useId();
  const loops = loopsOf(parent, records);
  const total = entryCountOf(loops);
  const child = otherKind(parent.kind);
  const canHavePlanOrGoal = parent.kind === 'behavior' || !parent.placeholder;

  return (
    <section className="card flush parent" aria-labelledby={headingId}>
      <header>
        <div className="grow">
          <h2 id={headingId}>
            <UserText>{parent.name}</UserText>
          </h2>
          <p className="row small">
            {total > 0 ? formatEntryCount(total) : 'No entries yet'}
            <Tags parent={parent} />
          </p>
        </div>
        {canHavePlanOrGoal && !parent.archived && <ReminderButton kind={parent.kind} of={parent} />}
        <Button
          variant="icon"
          aria-label={`More for ${parent.name}`}
          translate="no"
          onClick={() => {
            setAction('menu');
          }}
        >
          <Ellipsis />
        </Button>
      </header>
      {parent.description && <UserLines className="description">{parent.description}</UserLines>}
      <ShowMoreList items={loops} count={5}>
        {(shown) =>
          shown.map((loop) => (
            <LoopRow key={loop[child].id} loop={loop} name={loop[child].name} total={total} />
          ))
        }
      </ShowMoreList>
      {canHavePlanOrGoal && (
        <Button
          variant="unstyled"
          className="item aim"
          onClick={() => {
            setAction('planOrGoal');
          }}
        >
          <PlanOrGoal parent={parent} records={records} />
        </Button>
      )}
      {action && (
        <ParentActions parent={parent} records={records} action={action} onChange={setAction} />
      )}
    </section>
  );
}

function Tags({ parent }: { parent: Parent }): ReactNode {
  if (parent.kind === 'trigger') {
    const label = parent.placeholder ? 'Imported with no trigger' : parent.category;
    return label && <span className="tag">{capitalized(label)}</span>;
  }
  return (
    <>
      {parent.type !== 'other' && <span className="tag">{capitalized(parent.type)}</span>}
      {parent.unit && (
        <span className="tag">
          <Ruler /> <UserText>{parent.unit}</UserText>
        </span>
      )}
      {parent.visibility === 'shared' && (
        <span className="tag">
          <Users /> Shared
        </span>
      )}
    </>
  );
}

function PlanOrGoal({ parent, records }: Props): ReactNode {
  if (parent.kind === 'behavior') {
    return (
      <>
        <Target />
        {parent.goal ? (
          <span className="is-set">
            Goal:{' '}
            <strong>
              <TextWithUnits>{describeGoal(parent)}</TextWithUnits>
            </strong>
          </span>
        ) : (
          'Set a goal'
        )}
      </>
    );
  }
  const planned = records.parents.find(({ id }) => id === parent.plan?.behaviorId);
  return (
    <>
      <Route />
      {planned ? (
        <span className="is-set">
          Plan: <Name of={planned} />
          {parent.plan?.note && <UserLines className="small">{parent.plan.note}</UserLines>}
        </span>
      ) : (
        'Make a plan'
      )}
    </>
  );
}
