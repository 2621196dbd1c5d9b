import type { ReactNode } from 'react';
import { useNames } from '../entries/use-names';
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
    [null, 'Looking back on the day'],
    ...behaviors
      .filter(({ archived }) => !archived)
      .map(({ id, name }): Option<string> => [id, `Behavior: ${name}`, true]),
    ...triggers
      .filter(({ archived, placeholder }) => !archived && !placeholder)
      .map(({ id, name }): Option<string> => [id, `Trigger: ${name}`, true]),
  ];
  return (
    <SelectField
      label="For"
      options={options}
      value={value.behaviorId ?? value.triggerId}
      onChange={(id) => {
        const isTrigger = triggers.some((trigger) => trigger.id === id);
        onChange({ ...THE_DAY, [isTrigger ? 'triggerId' : 'behaviorId']: id });
      }}
    />
  );
}
