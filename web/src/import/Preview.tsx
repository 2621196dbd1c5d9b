import type { ReactNode } from 'react';
import { EntrySummary } from '../entries/EntryList';
import { valuesOf } from '../model/entry';
import { formatCount, formatEntryCount } from '../text/numbers';
import { Button } from '../ui/Button';
import { ShowMoreList } from '../ui/ShowMoreList';
import { ColumnMeanings } from './ColumnMeanings';
import { LeftOut } from './LeftOut';
import { FORMAT_NAMES, type ImportOptions } from './options';
import { Choices } from './Question';
import { TablePicker } from './TablePicker';
import type { Report } from './upload';
import { Warnings } from './Warnings';
import { WordMeanings } from './WordMeanings';

const ALSO_IN_LEFT_OUT = /^(Skipped .*, which has no date:|A row that has something only)/;

interface Props {
  report: Report;
  options: ImportOptions;
  onChange: (changes: ImportOptions) => void;
  onImport: () => void;
}

export function Preview({ report, options, onChange, onImport }: Props): ReactNode {
  const { created, duplicates, leftOut, cells, preview = [], columns = [], doubts = [] } = report;
  const hasUnreadColumn =
    report.format === 'spreadsheet' &&
    columns.some(({ header, readAs }) => header && readAs === 'ignore');
  const otherWarnings = report.warnings.filter(
    (line) =>
      !ALSO_IN_LEFT_OUT.test(line) && !doubts.some(({ warning }) => line.startsWith(warning)),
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
      <LeftOut {...leftOut} />
      <ColumnMeanings
        columns={columns}
        cells={cells}
        options={options}
        isOpen={options.columns !== undefined || hasUnreadColumn}
        onChange={onChange}
      />
      {cells && (
        <TablePicker
          cells={cells}
          isOpen={created.entries + duplicates === 0}
          onChange={onChange}
        />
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
