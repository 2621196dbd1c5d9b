import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
import { isolated } from '../text/sentences';
import { type Option, SelectField } from '../ui/fields';
import { type Subject, THE_DAY } from './use-reminders';

export function SubjectField({
  value,
  onChange,
}: {
  value: Subject;
  onChange: (subject: Subject) => void;
}): ReactNode {
  const { trigger: triggers = [], behavior: behaviors = [] } = useNames().data ?? {};
  const options: Option<string | null>[] = [
    [null, t`Looking back on the day`],
    ...behaviors
      .filter(({ archived }) => !archived)
      .map((behavior): Option<string> => {
        const name = isolated(behavior.name);
        return [behavior.id, t`Behavior: ${name}`, true];
      }),
    ...triggers
      .filter(({ archived, placeholder }) => !archived && !placeholder)
      .map((trigger): Option<string> => {
        const name = isolated(trigger.name);
        return [trigger.id, t`Trigger: ${name}`, true];
      }),
  ];
  return (
    <SelectField
      label={t({ message: `For`, comment: 'The label of a choice: what the reminder is for.' })}
      options={options}
      value={value.behaviorId ?? value.triggerId}
      onChange={(id) => {
        const isTrigger = triggers.some((trigger) => trigger.id === id);
        onChange({ ...THE_DAY, [isTrigger ? 'triggerId' : 'behaviorId']: id });
      }}
    />
  );
}
