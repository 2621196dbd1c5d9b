import { type ReactNode, useState } from 'react';
import { LIMITS } from '../api/types';
import { isEmpty } from '../model/merge';
import { Button } from '../ui/Button';
import { type Option, SelectField, TextField } from '../ui/fields';
import type { ImportOptions } from './options';

interface Props {
  options: ImportOptions;
  isOpen: boolean;
  onChange: (options: ImportOptions) => void;
}

type TypedOption = 'trigger' | 'behavior' | 'timeZone' | 'range' | 'encoding' | 'marks' | 'moods';

const DATE_ORDERS: Option<NonNullable<ImportOptions['dateOrder']> | ''>[] = [
  ['', 'Work it out'],
  ['dmy', 'Day first'],
  ['mdy', 'Month first'],
  ['ymd', 'Year first'],
];

const ENCODINGS: Option<string>[] = [
  ['', 'Work it out'],
  ['utf-8', 'Unicode (UTF-8)'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1257', 'Baltic'],
  ['windows-1254', 'Turkish'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-874', 'Thai'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
  ['gbk', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['macintosh', 'Western European, from an old Mac'],
  ['cp850', 'Western European, from DOS'],
];

/** What the server cannot offer as a choice, because only the person knows it. */
export function OptionsForm({ options, isOpen, onChange }: Props): ReactNode {
  const [typed, setTyped] = useState(options);
  const bind = (name: TypedOption): { value: string; onChange: (value: string) => void } => ({
    value: typed[name] ?? '',
    onChange: (value) => {
      setTyped({ ...typed, [name]: value || undefined });
    },
  });
  return (
    <details className="more" open={isOpen}>
      <summary>Options</summary>
      <form
        className="stack form"
        onSubmit={(event) => {
          event.preventDefault();
          onChange(typed);
        }}
      >
        <TextField
          label="Trigger for rows that have none"
          limit={LIMITS.name}
          {...bind('trigger')}
        />
        <TextField
          label="Behavior for rows that have none"
          limit={LIMITS.name}
          {...bind('behavior')}
        />
        <TextField
          label="Time zone of the file"
          placeholder="Your own"
          suggestions={Intl.supportedValuesOf('timeZone')}
          {...bind('timeZone')}
        />
        <TextField label="Range of cells to read" placeholder="B6:AG20" {...bind('range')} />
        <div className="pair">
          <SelectField
            label="Order of dates"
            options={DATE_ORDERS}
            value={typed.dateOrder ?? ''}
            onChange={(order) => {
              setTyped({ ...typed, dateOrder: order || undefined });
            }}
          />
          <SelectField label="Encoding of the text" options={ENCODINGS} {...bind('encoding')} />
        </div>
        <TextField label="Marks" placeholder="x:yes,ill:skip" {...bind('marks')} />
        <TextField label="Moods" placeholder="sad:bad,fine:okay" {...bind('moods')} />
        <div className="row">
          <Button type="submit">Read it again</Button>
          {!isEmpty(options) && (
            <Button
              variant="quiet"
              onClick={() => {
                onChange({});
              }}
            >
              Forget my answers
            </Button>
          )}
        </div>
      </form>
    </details>
  );
}
