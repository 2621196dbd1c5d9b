import type { ReactNode } from 'react';
import type { Mood, ParentKind } from '../api/types';
import { MOODS } from '../entries/mood-scale';
import type { EntryFilter } from '../entries/read-entries';
import { useNames } from '../entries/use-names';
import { capitalized } from '../text/names';
import { namedOption, type Option, OptionalTimeField, SelectField } from '../ui/fields';

const ANY: Option<null> = [null, 'Any'];
const MOOD_OPTIONS = [ANY, ...MOODS.map((mood): Option<Mood> => [mood, capitalized(mood)])];
const OUTCOMES: Option<'did' | 'resisted' | null>[] = [
  ANY,
  ['did', 'I did it'],
  ['resisted', 'I resisted'],
];

interface Props {
  filter: EntryFilter;
  onChange: (filter: EntryFilter) => void;
}

export function Filters({ filter, onChange }: Props): ReactNode {
  const names = useNames().data;
  const set = (changes: EntryFilter): void => {
    onChange({ ...filter, ...changes });
  };
  const optionsOf = (kind: ParentKind): Option<string | null>[] => [
    ANY,
    ...(names?.[kind] ?? []).map(namedOption),
  ];
  const outcome = filter.resisted ? 'resisted' : 'did';
  return (
    <>
      <SelectField
        label="Trigger"
        options={optionsOf('trigger')}
        value={filter.triggerId ?? null}
        onChange={(id) => {
          set({ triggerId: id ?? undefined });
        }}
      />
      <SelectField
        label="Behavior"
        options={optionsOf('behavior')}
        value={filter.behaviorId ?? null}
        onChange={(id) => {
          set({ behaviorId: id ?? undefined });
        }}
      />
      <SelectField<Mood | null>
        label="Mood"
        options={MOOD_OPTIONS}
        value={filter.mood ?? null}
        onChange={(mood) => {
          set({ mood: mood ?? undefined });
        }}
      />
      <SelectField
        label="Outcome"
        options={OUTCOMES}
        value={filter.resisted === undefined ? null : outcome}
        onChange={(chosen) => {
          set({ resisted: chosen ? chosen === 'resisted' : undefined });
        }}
      />
      <div className="pair roomy">
        <OptionalTimeField
          label="From"
          type="date"
          max="9999-12-31"
          value={filter.from ?? ''}
          onChange={(from) => {
            set({ from: from || undefined });
          }}
        />
        <OptionalTimeField
          label="To"
          type="date"
          max="9999-12-31"
          value={filter.to ?? ''}
          onChange={(to) => {
            set({ to: to || undefined });
          }}
        />
      </div>
    </>
  );
}
