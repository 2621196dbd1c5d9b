import './logging.css';
import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { type ReactNode, useId, useState } from 'react';
import { LIMITS, type Mood, type ParentKind } from '../api/types';
import { MoodFace } from '../entries/moods';
import { hasEveryWord, isSameName } from '../text/names';
import { TextField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { Suggestion } from './log-options';

interface Props {
  kind: ParentKind;
  placeholder: string;
  suggestions: Suggestion[];
  value: string;
  onChange: (name: string) => void;
  onPick?: () => void;
}

const MAX_CHIPS = 100;

const HAS_FELT: Record<Mood, MessageDescriptor> = {
  struggling: msg({
    message: `has felt very low`,
    comment: 'Read out after the name of a behavior.',
  }),
  bad: msg({ message: `has felt bad`, comment: 'Read out after the name of a behavior.' }),
  okay: msg({ message: `has felt okay`, comment: 'Read out after the name of a behavior.' }),
  good: msg({ message: `has felt good`, comment: 'Read out after the name of a behavior.' }),
  great: msg({ message: `has felt great`, comment: 'Read out after the name of a behavior.' }),
};

/** Pick a known name, or type to narrow them down or to give a new one. */
export function NamePicker(props: Props): ReactNode {
  const { kind, suggestions, value, onChange } = props;
  const group = useId();
  // What was typed goes on narrowing the chips after a pick, so that they stay where they are.
  const [typed, setTyped] = useState('');
  const search = value ? typed : '';
  const shown = suggestions.filter(({ name }) => hasEveryWord(name, search)).slice(0, MAX_CHIPS);

  const isNew =
    value.trim() !== '' &&
    shown.length > 0 &&
    !suggestions.some(({ name }) => isSameName(name, value));

  const newNameHint =
    kind === 'trigger'
      ? t`Pick one below, or this becomes a new trigger.`
      : t`Pick one below, or this becomes a new behavior.`;

  function type(text: string): void {
    setTyped(text);
    onChange(text);
  }

  function pick(name: string): void {
    setTyped(search);
    onChange(name);
    props.onPick?.();
  }

  return (
    <div className="stack">
      <TextField
        label={kind === 'trigger' ? t`Trigger` : t`Behavior`}
        placeholder={props.placeholder}
        required
        pattern=".*\S.*"
        enterKeyHint="next"
        limit={LIMITS.name}
        hint={isNew && newNameHint}
        value={value}
        onChange={type}
      />
      {shown.length > 0 && (
        <div className="chips" role="radiogroup" aria-label={t`Used before`}>
          {shown.map(({ name, mood }) => (
            <label key={name} className="chip covered">
              <input
                type="radio"
                name={group}
                checked={isSameName(name, value)}
                onChange={() => {
                  pick(name);
                }}
              />
              <UserText>{name}</UserText>
              {mood && <MoodFace mood={mood} label={i18n._(HAS_FELT[mood])} />}
            </label>
          ))}
        </div>
      )}
    </div>
  );
}

/** The known record of that name, or else a new one. */
export function findOrNew<Known extends Suggestion>(
  known: Known[],
  name: string,
): Known | Suggestion {
  return known.find((one) => isSameName(one.name, name)) ?? { name: name.trim() };
}
