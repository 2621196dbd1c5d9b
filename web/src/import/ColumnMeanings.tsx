import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { type Option, SelectField } from '../ui/fields';
import { ShowMoreList } from '../ui/ShowMoreList';
import { UserText } from '../ui/UserText';
import { columnLetters } from './cell-address';
import { type ImportOptions, pairsOf, withPair } from './options';

const TARGET_NAMES: Record<Schemas['ColumnTarget'], MessageDescriptor> = {
  occurredAt: msg`Date`,
  time: msg({ message: 'Time', comment: 'The time of day.' }),
  trigger: msg`Trigger`,
  behavior: msg`Behavior`,
  description: msg`Note`,
  reward: msg`Reward`,
  result: msg`Result`,
  mood: msg`Mood`,
  urge: msg`Urge`,
  resisted: msg`Resisted`,
  amount: msg`Amount`,
  unit: msg`Unit`,
  target: msg`Daily goal (at least)`,
  limit: msg`Daily limit (at most)`,
  done: msg`Whether it was done`,
  missed: msg`Whether it was missed`,
  habit: msg`A habit of this name`,
  behaviorDescription: msg`About the behavior`,
  ignore: msg`Leave out`,
};

interface Props {
  /** How they were read. A file that was refused has only its cells. */
  columns?: Schemas['ColumnDto'][];
  cells: Schemas['CellsDto'] | undefined;
  options: ImportOptions;
  isOpen: boolean;
  onChange: (changes: ImportOptions) => void;
}

function unnamedLabel(number: string): string {
  const column = columnLetters(Number(number));
  return t`Column ${column}`;
}

export function ColumnMeanings({ columns, cells, options, isOpen, onChange }: Props): ReactNode {
  const chosen = new Map(pairsOf(options.columns));
  const written = cells?.rows.find(({ row }) => row === cells.headerRow)?.cells;
  // The server calls a column with no header by its number.
  const isUnnamed = (header: string): boolean =>
    /^\d+$/.test(header) && written?.every(({ column }) => column !== Number(header)) === true;
  const hasUnnamed = columns?.some(({ header }) => header === '');
  const undecided = (cells?.headers ?? []).filter(
    (header) => !columns || (hasUnnamed && isUnnamed(header)),
  );
  const items = [
    ...(columns ?? []).filter(({ header }) => header),
    ...undecided.map((header) => ({ header, readAs: undefined })),
  ];
  if (items.length === 0) return null;
  const targets = Object.entries(TARGET_NAMES).map(([target, name]): Option<string> => [
    target,
    i18n._(name),
  ]);
  return (
    <details className="more" open={isOpen}>
      <summary>{columns ? t`How the columns were read` : t`Say what a column is`}</summary>
      <ShowMoreList items={items} count={24}>
        {(shown) => (
          <div className="pair">
            {shown.map(({ header, readAs }, index) => (
              <SelectField
                key={index}
                label={
                  !readAs && isUnnamed(header) ? (
                    unnamedLabel(header)
                  ) : (
                    <UserText>{header}</UserText>
                  )
                }
                options={readAs ? targets : [['', t`Work it out`], ...targets]}
                value={readAs ?? chosen.get(header) ?? ''}
                onChange={(target) => {
                  onChange({ columns: withPair(options.columns, header, target) });
                }}
              />
            ))}
          </div>
        )}
      </ShowMoreList>
    </details>
  );
}
