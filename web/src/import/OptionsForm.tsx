import { type ReactNode, useState } from 'react';
import { LIMITS } from '../api/types';
import { isEmpty } from '../model/merge';
import { Button } from '../ui/Button';
import { TextField } from '../ui/fields';
import type { ImportOptions } from './options';

interface Props {
  options: ImportOptions;
  isOpen: boolean;
  onChange: (options: ImportOptions) => void;
}

type TypedOption = 'trigger' | 'behavior' | 'timeZone' | 'columns' | 'marks' | 'moods';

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
        <TextField label="Columns" placeholder="When:date,Cue:trigger" {...bind('columns')} />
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
