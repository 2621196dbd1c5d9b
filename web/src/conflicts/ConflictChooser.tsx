import './conflicts.css';
import { t } from '@lingui/core/macro';
import { type ReactNode, useId } from 'react';
import { fieldsOf } from '../model/merge';
import { UserLines } from '../ui/UserText';

export interface FieldView<Value> {
  label: string;
  /** For a value that is not shown as it is. */
  show?: (value: Value) => string;
  /** Free text, of which both versions can be kept. */
  isText?: boolean;
}

export type FieldViews<Values> = { [Field in keyof Values]-?: FieldView<Values[Field]> };

type Side = 'mine' | 'theirs' | 'both';
export type Sides<Values> = Partial<Record<keyof Values, Side>>;

export interface Conflict<Values> {
  views: FieldViews<Values>;
  mine: Partial<Values>;
  /** Only the fields in conflict. */
  theirs: Partial<Values>;
}

function canKeepBoth<Values>(
  { views, mine, theirs }: Conflict<Values>,
  field: keyof Values,
): boolean {
  return Boolean(views[field].isText && mine[field] && theirs[field]);
}

/** Unless the person says otherwise, no words are lost. */
function sideOf<Values>(
  conflict: Conflict<Values>,
  sides: Sides<Values>,
  field: keyof Values,
): Side {
  if (canKeepBoth(conflict, field)) return sides[field] ?? 'both';
  return (
    sides[field] ?? (conflict.views[field].isText && !conflict.mine[field] ? 'theirs' : 'mine')
  );
}

export function chosenValues<Values>(
  conflict: Conflict<Values>,
  sides: Sides<Values>,
): Partial<Values> {
  const { mine, theirs } = conflict;
  const chosen = fieldsOf(theirs).map((field) => {
    const side = sideOf(conflict, sides, field);
    if (side === 'both') return [field, `${String(theirs[field])}\n\n${String(mine[field])}`];
    return [field, side === 'mine' ? mine[field] : theirs[field]];
  });
  return Object.fromEntries(chosen) as Partial<Values>;
}

export interface ChooserProps<Values> {
  conflict: Conflict<Values>;
  sides: Sides<Values>;
  onChange: (sides: Sides<Values>) => void;
}

export function ConflictChooser<Values>({
  conflict,
  sides,
  onChange,
}: ChooserProps<Values>): ReactNode {
  const name = useId();
  return fieldsOf(conflict.theirs).map((field) => {
    const { label, show = String } = conflict.views[field] as FieldView<unknown>;
    const textOf = (value: unknown): string =>
      value === null || value === '' ? t`Nothing` : show(value);
    const option = (side: Side, title: string, text?: string): ReactNode => (
      <label className={`version covered ${side}`}>
        <input
          type="radio"
          name={name + String(field)}
          checked={sideOf(conflict, sides, field) === side}
          onChange={() => {
            onChange({ ...sides, [field]: side });
          }}
        />
        <span className="label">{title}</span>
        {text && <UserLines>{text}</UserLines>}
      </label>
    );
    return (
      <fieldset key={String(field)}>
        <legend className="label">{label}</legend>
        <div className="versions">
          {option('theirs', t`From another device`, textOf(conflict.theirs[field]))}
          {option('mine', t`From this device`, textOf(conflict.mine[field]))}
          {canKeepBoth(conflict, field) && option('both', t`Keep both`)}
        </div>
      </fieldset>
    );
  });
}
