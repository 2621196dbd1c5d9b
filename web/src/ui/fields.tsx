import { plural, t } from '@lingui/core/macro';
import { ChevronDown, Search, X } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { formatNumber } from '../text/numbers';
import { Button } from './Button';

type NativeProps = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'ref' | 'children'>;

interface TextProps<Label = string> extends NativeProps {
  label: Label;
  value: string;
  onChange: (value: string) => void;
  hint?: ReactNode;
  /** What is wrong with the value. It keeps the form from being sent. */
  problem?: string;
  /** In code points. Unlike `maxLength`, it does not cut off what is pasted. */
  limit?: number;
  /** The lines to start with, for a field that grows. */
  lines?: 1 | 3;
  suggestions?: string[];
  button?: ReactNode;
  /** When its dialog opens. */
  isFocusedFirst?: boolean;
}

function problemWithLength(text: string, limit: number = Infinity): string {
  const excess = Array.from(text).length - limit;
  if (excess <= 0) return '';
  const over = formatNumber(excess);
  return t`This is ${over} over the limit of ${plural(limit, { one: '# character', other: '# characters' })}.`;
}

export function TextField(props: TextProps<ReactNode>): ReactNode {
  const {
    label,
    value,
    onChange,
    hint,
    limit,
    problem = problemWithLength(value, limit),
    lines,
    suggestions,
    button,
    isFocusedFirst,
    ...native
  } = props;
  const id = useId();
  const control = useRef<HTMLInputElement & HTMLTextAreaElement>(null);

  useEffect(() => control.current?.setCustomValidity(problem), [problem]);

  const common = {
    id,
    value,
    // While it is empty, its placeholder has the page's direction, and may be translated.
    dir: value ? 'auto' : undefined,
    translate: value ? ('no' as const) : undefined,
    // The browser's own history of typed values would be offered to the next account.
    autoComplete: 'off',
    placeholder: native.placeholder,
    'data-focused-first': isFocusedFirst,
    'aria-invalid': Boolean(problem),
    'aria-describedby': problem || hint ? `${id}-note` : undefined,
    onChange: (event: { target: { value: string } }) => {
      onChange(event.target.value);
    },
  };
  return (
    <div className="field">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      {lines ? (
        <textarea
          {...common}
          ref={control}
          rows={lines}
          className={lines > 1 ? 'input tall' : 'input'}
        />
      ) : (
        <div className="adorned">
          <input
            {...common}
            ref={control}
            className="input"
            list={suggestions && `${id}-list`}
            {...native}
          />
          {button}
        </div>
      )}
      {suggestions && (
        <datalist id={`${id}-list`} translate="no">
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
      {(problem || hint) && (
        <p id={`${id}-note`} className={problem ? 'field-problem' : 'small'}>
          {problem || hint}
        </p>
      )}
    </div>
  );
}

export function PasswordField(props: TextProps): ReactNode {
  const [isShown, setIsShown] = useState(false);
  return (
    <TextField
      {...props}
      required
      dir="ltr"
      type={isShown ? 'text' : 'password'}
      autoCapitalize="none"
      spellCheck={false}
      button={
        <Button
          variant="quiet"
          onClick={() => {
            setIsShown(!isShown);
          }}
        >
          {isShown
            ? t({ message: `Hide`, context: 'password' })
            : t({ message: `Show`, context: 'password' })}
        </Button>
      }
    />
  );
}

interface OptionalTimeProps extends TextProps {
  type: 'date' | 'time';
  /** The name of the button that empties it. */
  clearLabel: string;
}

/** A date or time that may be left out. The picker of iOS has no way to empty it. */
export function OptionalTimeField({ clearLabel, ...props }: OptionalTimeProps): ReactNode {
  return (
    <TextField
      {...props}
      button={
        // Also while it is empty: it keeps the focus, which in the field would open the picker.
        <Button
          variant="icon"
          aria-label={clearLabel}
          onClick={({ currentTarget }) => {
            // Half a date counts as no value, so React would see nothing to change.
            (currentTarget.previousElementSibling as HTMLInputElement).value = '';
            props.onChange('');
          }}
        >
          <X />
        </Button>
      }
    />
  );
}

export function SearchField({ label, value, onChange }: TextProps): ReactNode {
  return (
    <div className="adorned grow">
      <Search />
      <input
        type="search"
        dir={value ? 'auto' : undefined}
        className="input"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        maxLength={200}
        translate={value ? 'no' : undefined}
        value={value}
        onChange={(event) => {
          onChange(event.target.value);
        }}
      />
    </div>
  );
}

export type Option<Value> = readonly [value: Value, label: string, isUserText?: boolean];

export function namedOption({ id, name }: { id: string; name: string }): Option<string> {
  return [id, name, true];
}

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
}

interface SelectProps<Value> extends Omit<ChoiceProps<Value>, 'label'> {
  label: ReactNode;
  hint?: ReactNode;
  required?: boolean;
}

export function SelectField<Value extends string | number | null>({
  label,
  value,
  options,
  onChange,
  hint,
  required,
}: SelectProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <div className="adorned">
        <select
          id={id}
          className="input"
          required={required}
          value={value ?? ''}
          aria-describedby={hint ? `${id}-hint` : undefined}
          onChange={({ target }) => {
            onChange(options[target.selectedIndex]?.[0] as Value);
          }}
        >
          {options.map(([option, text, isUserText]) => (
            <option key={option} value={option ?? ''} translate={isUserText ? 'no' : undefined}>
              {text}
            </option>
          ))}
        </select>
        <ChevronDown />
      </div>
      {hint && (
        <p id={`${id}-hint`} className="small">
          {hint}
        </p>
      )}
    </div>
  );
}

/** A few choices side by side. Only screen readers get the label. */
export function SegmentedControl<Value>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {options.map(([option, text], index) => (
        <label key={index} className="covered">
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => {
              onChange(option);
            }}
          />
          {text}
        </label>
      ))}
    </div>
  );
}
