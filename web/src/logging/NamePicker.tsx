import './logging.css';
import { type ReactNode, useId, useState } from 'react';
import { LIMITS } from '../api/types';
import { moodWord } from '../entries/mood-scale';
import { MoodFace } from '../entries/moods';
import { hasEveryWord, isSameName } from '../text/names';
import { TextField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { Suggestion } from './log-options';

interface Props {
  label: string;
  placeholder: string;
  suggestions: Suggestion[];
  value: string;
  onChange: (name: string) => void;
  onPick?: () => void;
}

const MAX_CHIPS = 100;

/** Pick a known name, or type to narrow them down or to give a new one. */
export function NamePicker(props: Props): ReactNode {
  const { label, suggestions, value, onChange } = props;
  const group = useId();
  // What was typed goes on narrowing the chips after a pick, so that they stay where they are.
  const [typed, setTyped] = useState('');
  const search = value ? typed : '';
  const shown = suggestions.filter(({ name }) => hasEveryWord(name, search)).slice(0, MAX_CHIPS);

  const isNew =
    value.trim() !== '' &&
    shown.length > 0 &&
    !suggestions.some(({ name }) => isSameName(name, value));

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
        label={label}
        placeholder={props.placeholder}
        required
        pattern=".*\S.*"
        enterKeyHint="next"
        limit={LIMITS.name}
        hint={isNew && `Pick one below, or this becomes a new ${label.toLowerCase()}.`}
        value={value}
        onChange={type}
      />
      {shown.length > 0 && (
        <div className="chips" role="radiogroup" aria-label="Used before">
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
              {mood && <MoodFace mood={mood} label={`has felt ${moodWord(mood)}`} />}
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
