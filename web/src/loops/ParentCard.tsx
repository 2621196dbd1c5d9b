import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Ellipsis, Route, Ruler, Target, Users } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { describeGoal } from '../model/goal-words';
import { ReminderButton } from '../reminders/ReminderButton';
import { formatEntryCount } from '../text/numbers';
import { isolated } from '../text/sentences';
import { Button } from '../ui/Button';
import { Name } from '../ui/Name';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithUnits, UserLines, UserText } from '../ui/UserText';
import { AREAS, CATEGORIES } from './labels';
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
  const name = isolated(parent.name);
  const canHavePlanOrGoal = parent.kind === 'behavior' || !parent.placeholder;

  return (
    <section className="card flush parent" aria-labelledby={headingId}>
      <header>
        <div className="grow">
          <h2 id={headingId}>
            <UserText>{parent.name}</UserText>
          </h2>
          <p className="row small">
            {total > 0 ? formatEntryCount(total) : t`No entries yet`}
            <Tags parent={parent} />
          </p>
        </div>
        {canHavePlanOrGoal && !parent.archived && <ReminderButton kind={parent.kind} of={parent} />}
        <Button
          variant="icon"
          aria-label={t({
            message: `More for ${name}`,
            comment: 'Opens the menu of a trigger or behavior.',
          })}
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
    const label = parent.placeholder
      ? t`Imported with no trigger`
      : parent.category && i18n._(CATEGORIES[parent.category]);
    return label && <span className="tag">{label}</span>;
  }
  return (
    <>
      {parent.type !== 'other' && <span className="tag">{i18n._(AREAS[parent.type])}</span>}
      {parent.unit && (
        <span className="tag">
          <Ruler /> <UserText>{parent.unit}</UserText>
        </span>
      )}
      {parent.visibility === 'shared' && (
        <span className="tag">
          <Users /> <Trans>Shared</Trans>
        </span>
      )}
    </>
  );
}

function PlanOrGoal({ parent, records }: Props): ReactNode {
  if (parent.kind === 'behavior') {
    const goal = parent.goal && <TextWithUnits>{describeGoal(parent)}</TextWithUnits>;
    return (
      <>
        <Target />
        {goal ? (
          <span className="is-set">
            <Trans>
              Goal: <strong>{goal}</strong>
            </Trans>
          </span>
        ) : (
          t`Set a goal`
        )}
      </>
    );
  }
  const planned = records.parents.find(({ id }) => id === parent.plan?.behaviorId);
  const behavior = planned && <Name of={planned} />;
  return (
    <>
      <Route />
      {behavior ? (
        <span className="is-set">
          <Trans>Plan: {behavior}</Trans>
          {parent.plan?.note && <UserLines className="small">{parent.plan.note}</UserLines>}
        </span>
      ) : (
        t`Make a plan`
      )}
    </>
  );
}
