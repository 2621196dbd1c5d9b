import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { LIMITS, type ParentKind } from '../api/types';
import { uniqueByName } from '../text/names';
import { TextField } from '../ui/fields';
import { useNames } from './use-names';

interface Props {
  kind: ParentKind;
  label?: string;
  value: string;
  onChange: (name: string) => void;
}

/** For the name of a trigger or behavior, known or new. */
export function NameField({ kind, label, ...field }: Props): ReactNode {
  const known = useNames().data?.[kind] ?? [];
  const suggestions = uniqueByName<{ name: string }>(known.filter(({ archived }) => !archived));
  return (
    <TextField
      label={label ?? (kind === 'trigger' ? t`Trigger` : t`Behavior`)}
      required
      pattern=".*\S.*"
      limit={LIMITS.name}
      suggestions={suggestions.map(({ name }) => name)}
      {...field}
    />
  );
}
