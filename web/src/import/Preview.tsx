import { plural, t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { EntrySummary } from '../entries/EntryList';
import { valuesOf } from '../model/entry';
import { paragraphOf } from '../text/sentences';
import { Button } from '../ui/Button';
import { ShowMoreList } from '../ui/ShowMoreList';
import { ColumnMeanings } from './ColumnMeanings';
import { LeftOut } from './LeftOut';
import { type ImportOptions, nameOfFormat } from './options';
import { Choices } from './Question';
import { TablePicker } from './TablePicker';
import type { Report } from './upload';
import { Warnings } from './Warnings';
import { WordMeanings } from './WordMeanings';

const ALSO_IN_LEFT_OUT = ['rowWithoutDateSkipped', 'rowOnlyInIgnoredColumns'];
/** Their word is asked about, if it is among the doubts. */
const DOUBTS = ['moodKeptAsText', 'markReadAsDone', 'bothMarksReadAsDone'];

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
  const otherWarnings = report.warningDetails.filter(
    ({ code, params }) =>
      !ALSO_IN_LEFT_OUT.includes(code) &&
      !(DOUBTS.includes(code) && doubts.some(({ word }) => word === params.word)),
  );
  const { entries } = created;
  const format = nameOfFormat(report.format);
  const facts = [
    t`Format: ${format}.`,
    whatItBrings(created),
    duplicates > 0 &&
      plural(duplicates, {
        one: '# entry that you have already will be skipped.',
        other: '# entries that you have already will be skipped.',
      }),
  ];
  return (
    <>
      <div role="status">
        <h2>
          {entries > 0
            ? plural(entries, { one: '# entry to add', other: '# entries to add' })
            : t`No new entries`}
        </h2>
        <p className="muted">{paragraphOf(facts)}</p>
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
        <TablePicker cells={cells} isOpen={entries + duplicates === 0} onChange={onChange} />
      )}
      <Warnings warnings={otherWarnings} />
      {preview.length > 0 && (
        <ShowMoreList items={preview} count={4}>
          {(rows) => (
            <ul className="card flush divided" aria-label={t`The first entries`}>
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
        {entries > 0
          ? plural(entries, { one: 'Import # entry', other: 'Import # entries' })
          : t`Import what else it holds`}
      </Button>
    </>
  );
}

function whatItBrings({ triggers, behaviors }: Report['created']): string | undefined {
  if (triggers > 0 && behaviors > 0)
    return t`It brings ${plural(triggers, { one: '# new trigger', other: '# new triggers' })} and ${plural(behaviors, { one: '# new behavior', other: '# new behaviors' })}, which no other user sees.`;
  if (triggers > 0)
    return plural(triggers, {
      one: 'It brings # new trigger, which no other user sees.',
      other: 'It brings # new triggers, which no other user sees.',
    });
  if (behaviors > 0)
    return plural(behaviors, {
      one: 'It brings # new behavior, which no other user sees.',
      other: 'It brings # new behaviors, which no other user sees.',
    });
  return undefined;
}
