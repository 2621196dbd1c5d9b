import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { EntrySummary } from '../entries/EntryList';
import { valuesOf } from '../model/entry';
import { formatCount, formatEntryCount } from '../text/numbers';
import { Button } from '../ui/Button';
import { type Option, SelectField } from '../ui/fields';
import { ShowMoreList } from '../ui/ShowMoreList';
import { UserText } from '../ui/UserText';
import { FORMAT_NAMES, type ImportOptions, withPair } from './options';
import { Choices } from './Question';
import type { Report } from './upload';
import { Warnings } from './Warnings';
import { WordMeanings } from './WordMeanings';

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
const TARGETS = Object.entries(TARGET_NAMES) as unknown as Option<Schemas['ColumnTarget']>[];

interface Props {
  report: Report;
  options: ImportOptions;
  onChange: (changes: ImportOptions) => void;
  onImport: () => void;
}

export function Preview({ report, options, onChange, onImport }: Props): ReactNode {
  const { created, duplicates, preview = [], columns = [], doubts = [] } = report;
  const hasLeftOut =
    report.format === 'spreadsheet' &&
    columns.some(({ header, readAs }) => header && readAs === 'ignore');
  const otherWarnings = report.warnings.filter(
    (line) => !doubts.some(({ warning }) => line.startsWith(warning)),
  );
  const brought = [
    created.triggers > 0 && formatCount(created.triggers, 'new trigger'),
    created.behaviors > 0 && formatCount(created.behaviors, 'new behavior'),
  ].filter(Boolean);
  const facts = [
    `Format: ${FORMAT_NAMES[report.format]}.`,
    brought.length > 0 && `It brings ${brought.join(' and ')}, which no other user sees.`,
    duplicates > 0 && `${formatEntryCount(duplicates)} that you have already will be skipped.`,
  ];
  return (
    <>
      <div role="status">
        <h2>
          {created.entries > 0 ? `${formatEntryCount(created.entries)} to add` : 'No new entries'}
        </h2>
        <p className="muted">{facts.filter(Boolean).join(' ')}</p>
      </div>
      {report.choices && <Choices choices={report.choices} onAnswer={onChange} />}
      <WordMeanings doubts={doubts} options={options} onChange={onChange} />
      {columns.length > 0 && (
        <details className="more" open={options.columns !== undefined || hasLeftOut}>
          <summary>How the columns were read</summary>
          <ShowMoreList items={columns.filter(({ header }) => header)} count={24}>
            {(shown) => (
              <div className="pair">
                {shown.map(({ header, readAs }, index) => (
                  <SelectField
                    key={index}
                    label={<UserText>{header}</UserText>}
                    options={TARGETS}
                    value={readAs}
                    onChange={(target) => {
                      onChange({ columns: withPair(options.columns, header, target) });
                    }}
                  />
                ))}
              </div>
            )}
          </ShowMoreList>
        </details>
      )}
      <Warnings warnings={otherWarnings} />
      {preview.length > 0 && (
        <ShowMoreList items={preview} count={4}>
          {(rows) => (
            <ul className="card flush divided" aria-label="The first entries">
              {rows.map((row, index) => (
                <li key={index} className="entry">
                  <EntrySummary
                    heading="loop and date"
                    values={valuesOf(row, {
                      trigger: { name: row.triggerName },
                      behavior: { name: row.behaviorName },
                    })}
                  />
                </li>
              ))}
            </ul>
          )}
        </ShowMoreList>
      )}
      <Button variant="primary" size="large" onClick={onImport}>
        {created.entries > 0
          ? `Import ${formatEntryCount(created.entries)}`
          : 'Import what else it holds'}
      </Button>
    </>
  );
}
