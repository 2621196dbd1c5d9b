import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { type Option, SelectField } from '../ui/fields';
import { ShowMoreList } from '../ui/ShowMoreList';
import { UserText } from '../ui/UserText';
import { columnLetters } from './cell-address';
import { type ImportOptions, pairsOf, withPair } from './options';

const TARGET_NAMES: Record<Schemas['ColumnTarget'], string> = {
  occurredAt: 'Date',
  time: 'Time',
  trigger: 'Trigger',
  behavior: 'Behavior',
  description: 'Note',
  reward: 'Reward',
  result: 'Result',
  mood: 'Mood',
  urge: 'Urge',
  resisted: 'Resisted',
  amount: 'Amount',
  unit: 'Unit',
  target: 'Daily goal (at least)',
  limit: 'Daily limit (at most)',
  done: 'Whether it was done',
  missed: 'Whether it was missed',
  habit: 'A habit of this name',
  behaviorDescription: 'About the behavior',
  ignore: 'Leave out',
};
const TARGETS: Option<string>[] = Object.entries(TARGET_NAMES);

interface Props {
  /** How they were read. A file that was refused has only its cells. */
  columns?: Schemas['ColumnDto'][];
  cells: Schemas['CellsDto'] | undefined;
  options: ImportOptions;
  isOpen: boolean;
  onChange: (changes: ImportOptions) => void;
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
  return (
    <details className="more" open={isOpen}>
      <summary>{columns ? 'How the columns were read' : 'Say what a column is'}</summary>
      <ShowMoreList items={items} count={24}>
        {(shown) => (
          <div className="pair">
            {shown.map(({ header, readAs }, index) => (
              <SelectField
                key={index}
                label={
                  !readAs && isUnnamed(header) ? (
                    `Column ${columnLetters(Number(header))}`
                  ) : (
                    <UserText>{header}</UserText>
                  )
                }
                options={readAs ? TARGETS : [['', 'Work it out'], ...TARGETS]}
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
