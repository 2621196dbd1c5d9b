import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { LIMITS } from '../api/types';
import { isEmpty } from '../model/merge';
import { Button } from '../ui/Button';
import { type Option, SelectField, TextField } from '../ui/fields';
import type { ImportOptions } from './options';

const EXAMPLE_RANGE = 'B6:AG20';

interface Props {
  options: ImportOptions;
  isOpen: boolean;
  onChange: (options: ImportOptions) => void;
}

type TypedOption = 'trigger' | 'behavior' | 'timeZone' | 'range' | 'encoding' | 'marks' | 'moods';

function dateOrders(): Option<NonNullable<ImportOptions['dateOrder']> | ''>[] {
  return [
    ['', t`Work it out`],
    ['dmy', t`Day first`],
    ['mdy', t`Month first`],
    ['ymd', t`Year first`],
  ];
}

function encodings(): Option<string>[] {
  return [
    ['', t`Work it out`],
    ['utf-8', t`Unicode (UTF-8)`],
    ['windows-1252', t`Western European`],
    ['windows-1250', t`Central European`],
    ['windows-1257', t`Baltic`],
    ['windows-1254', t`Turkish`],
    ['windows-1251', t`Cyrillic`],
    ['windows-1253', t`Greek`],
    ['windows-1255', t`Hebrew`],
    ['windows-1256', t`Arabic`],
    ['windows-874', t`Thai`],
    ['shift_jis', t`Japanese`],
    ['euc-kr', t`Korean`],
    ['gbk', t`Simplified Chinese`],
    ['big5', t`Traditional Chinese`],
    ['macintosh', t`Western European, from an old Mac`],
    ['cp850', t`Western European, from DOS`],
  ];
}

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
      <summary>
        <Trans>Options</Trans>
      </summary>
      <form
        className="stack form"
        onSubmit={(event) => {
          event.preventDefault();
          onChange(typed);
        }}
      >
        <TextField
          label={t`Trigger for rows that have none`}
          limit={LIMITS.name}
          {...bind('trigger')}
        />
        <TextField
          label={t`Behavior for rows that have none`}
          limit={LIMITS.name}
          {...bind('behavior')}
        />
        <TextField
          label={t`Time zone of the file`}
          placeholder={t({ message: 'Your own', comment: 'Your own time zone.' })}
          suggestions={Intl.supportedValuesOf('timeZone')}
          {...bind('timeZone')}
        />
        <TextField
          label={t`Range of cells to read`}
          placeholder={EXAMPLE_RANGE}
          {...bind('range')}
        />
        <div className="pair">
          <SelectField
            label={t`Order of dates`}
            options={dateOrders()}
            value={typed.dateOrder ?? ''}
            onChange={(order) => {
              setTyped({ ...typed, dateOrder: order || undefined });
            }}
          />
          <SelectField
            label={t`Encoding of the text`}
            options={encodings()}
            {...bind('encoding')}
          />
        </div>
        <TextField
          label={t`Marks`}
          placeholder={t({
            message: 'x:yes,ill:skip',
            comment: 'An example. Translate only “ill”, and keep the punctuation.',
          })}
          {...bind('marks')}
        />
        <TextField
          label={t`Moods`}
          placeholder={t({
            message: 'sad:bad,fine:okay',
            comment: 'An example. Translate only “sad” and “fine”, and keep the punctuation.',
          })}
          {...bind('moods')}
        />
        <div className="row">
          <Button type="submit">
            <Trans>Read it again</Trans>
          </Button>
          {!isEmpty(options) && (
            <Button
              variant="quiet"
              onClick={() => {
                onChange({});
              }}
            >
              <Trans>Forget my answers</Trans>
            </Button>
          )}
        </div>
      </form>
    </details>
  );
}
