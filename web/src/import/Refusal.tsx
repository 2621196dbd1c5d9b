import type { ReactNode } from 'react';
import type { ApiError } from '../api/errors';
import { ColumnMeanings } from './ColumnMeanings';
import type { ImportOptions } from './options';
import { Question } from './Question';
import { TablePicker } from './TablePicker';

interface Props {
  error: ApiError;
  options: ImportOptions;
  onChange: (changes: ImportOptions) => void;
}

/** What stands in the way of a file, with the means to say where its table is and what it holds. */
export function Refusal({ error, options, onChange }: Props): ReactNode {
  const { cells, choices } = error;
  // A question such as the order of dates shows that the table has been found.
  const isAboutLayout = ['range', 'columns', undefined].includes(choices[0]?.option);
  return (
    <>
      <Question error={error} onAnswer={onChange} />
      {cells && <TablePicker cells={cells} isOpen={isAboutLayout} onChange={onChange} />}
      <ColumnMeanings
        cells={cells}
        options={options}
        isOpen={choices.length === 0 || options.columns !== undefined}
        onChange={onChange}
      />
    </>
  );
}
