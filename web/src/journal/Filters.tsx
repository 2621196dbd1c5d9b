import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import type { Mood, ParentKind } from '../api/types';
import { moodName, MOODS } from '../entries/mood-scale';
import type { EntryFilter } from '../entries/read-entries';
import { useNames } from '../entries/use-names';
import { namedOption, type Option, OptionalTimeField, SelectField } from '../ui/fields';

interface Props {
  filter: EntryFilter;
  onChange: (filter: EntryFilter) => void;
}

export function Filters({ filter, onChange }: Props): ReactNode {
  const names = useNames().data;
  const set = (changes: EntryFilter): void => {
    onChange({ ...filter, ...changes });
  };
  const any: Option<null> = [
    null,
    t({ message: `Any`, comment: 'No filter by trigger, behavior, mood or outcome.' }),
  ];
  const moods = [any, ...MOODS.map((mood): Option<Mood> => [mood, moodName(mood)])];
  const outcomes: Option<'did' | 'resisted' | null>[] = [
    any,
    ['did', t`I did it`],
    ['resisted', t`I resisted`],
  ];
  const optionsOf = (kind: ParentKind): Option<string | null>[] => [
    any,
    ...(names?.[kind] ?? []).map(namedOption),
  ];
  const outcome = filter.resisted ? 'resisted' : 'did';
  return (
    <>
      <SelectField
        label={t`Trigger`}
        options={optionsOf('trigger')}
        value={filter.triggerId ?? null}
        onChange={(id) => {
          set({ triggerId: id ?? undefined });
        }}
      />
      <SelectField
        label={t`Behavior`}
        options={optionsOf('behavior')}
        value={filter.behaviorId ?? null}
        onChange={(id) => {
          set({ behaviorId: id ?? undefined });
        }}
      />
      <SelectField<Mood | null>
        label={t`Mood`}
        options={moods}
        value={filter.mood ?? null}
        onChange={(mood) => {
          set({ mood: mood ?? undefined });
        }}
      />
      <SelectField
        label={t`Outcome`}
        options={outcomes}
        value={filter.resisted === undefined ? null : outcome}
        onChange={(chosen) => {
          set({ resisted: chosen ? chosen === 'resisted' : undefined });
        }}
      />
      <div className="pair roomy">
        <OptionalTimeField
          label={t({ message: `From`, comment: 'The first day of a range.' })}
          type="date"
          max="9999-12-31"
          value={filter.from ?? ''}
          onChange={(from) => {
            set({ from: from || undefined });
          }}
          clearLabel={t({ message: `Clear From`, comment: 'Empties the first day of a range.' })}
        />
        <OptionalTimeField
          label={t({ message: `To`, comment: 'The last day of a range.' })}
          type="date"
          max="9999-12-31"
          value={filter.to ?? ''}
          onChange={(to) => {
            set({ to: to || undefined });
          }}
          clearLabel={t({ message: `Clear To`, comment: 'Empties the last day of a range.' })}
        />
      </div>
    </>
  );
}
