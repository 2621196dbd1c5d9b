import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { LIMITS } from '../api/types';
import type { Named } from '../model/entry';
import { hasEveryWord } from '../text/names';
import { Button } from '../ui/Button';
import { TextField } from '../ui/fields';
import { Section } from '../ui/Screen';
import { UserText } from '../ui/UserText';

const MAX_SHOWN = 12;

export function CuePicker(props: { cues: Named[]; onPick: (name: string) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const shown = props.cues.filter(({ name }) => hasEveryWord(name, typed)).slice(0, MAX_SHOWN);
  const cues = useRef<HTMLDivElement>(null);

  // The button that led here is gone, and would take the focus with it.
  useEffect(() => cues.current?.focus({ preventScroll: true }), []);

  return (
    <Section title={t`What set it off?`}>
      <div ref={cues} className="row" tabIndex={-1} role="group" aria-label={t`Your cues`}>
        {shown.map(({ name }) => (
          <Button
            key={name}
            variant="unstyled"
            className="chip cue pressable"
            onClick={() => {
              props.onPick(name);
            }}
          >
            <UserText>{name}</UserText>
          </Button>
        ))}
      </div>
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          props.onPick(typed.trim());
        }}
      >
        <TextField
          label={props.cues.length > 0 ? t`Something else` : t`The cue`}
          placeholder={t`A feeling, a place, a time…`}
          required
          pattern=".*\S.*"
          limit={LIMITS.name}
          value={typed}
          onChange={setTyped}
        />
        <Button type="submit">
          <Trans>Go on</Trans>
        </Button>
      </form>
    </Section>
  );
}
