import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Check, Route, ShieldCheck } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import type { ComposerDraft } from '../model/composer-draft';
import type { Draft } from '../session/use-draft';
import { Button } from '../ui/Button';
import { Name } from '../ui/Name';
import { Notice } from '../ui/Notice';
import { UserLines } from '../ui/UserText';
import { behaviorsAfter, type LogOptions } from '../logging/log-options';
import { findOrNew, NamePicker } from '../logging/NamePicker';
import type { LogEntry } from '../logging/use-log-entry';
import { useLoopsOfTrigger } from '../logging/use-log-options';

interface Props {
  logOptions: LogOptions;
  draft: Draft<ComposerDraft>;
  onLog: LogEntry;
}

export function Composer({ logOptions, draft, onLog }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { value } = draft;
  const trigger: LogOptions['triggers'][number] = findOrNew(logOptions.triggers, value.trigger);
  const behaviors = behaviorsAfter(trigger, logOptions, useLoopsOfTrigger(trigger.id));
  const planned = trigger.plan && behaviors.find(({ id }) => id === trigger.plan?.behaviorId);
  const plan = planned && <Name of={planned} />;
  // With no trigger yet, a list of every behavior would only push the day's entries down.
  const isBegun = value.trigger !== '' || value.behavior !== '';

  async function log(resisted: boolean): Promise<void> {
    if (!form.current?.reportValidity()) return;
    // At once, so that a second tap finds nothing to log.
    draft.discard();
    const isSaved = await onLog(
      { trigger, behavior: findOrNew(behaviors, value.behavior) },
      resisted,
    );
    if (!isSaved) draft.set(value);
  }

  function revealTheRest(): void {
    requestAnimationFrame(() => form.current?.scrollIntoView({ block: 'nearest' }));
  }

  return (
    <form
      ref={form}
      id="composer"
      className="card stack form"
      onKeyDown={moveOnWithEnter}
      onSubmit={(event) => {
        event.preventDefault();
        void log(false);
      }}
    >
      <NamePicker
        kind="trigger"
        placeholder={t`What set it off?`}
        suggestions={logOptions.triggers.filter(({ placeholder }) => !placeholder)}
        value={value.trigger}
        onChange={(name) => {
          draft.set({ ...value, trigger: name });
        }}
        onPick={revealTheRest}
      />
      {plan && (
        <Notice icon={Route} role="status">
          <Trans>Your plan: {plan}</Trans>
          {trigger.plan?.note && <UserLines className="small">{trigger.plan.note}</UserLines>}
        </Notice>
      )}
      <NamePicker
        kind="behavior"
        placeholder={t`What did you do, or want to?`}
        suggestions={isBegun ? behaviors : []}
        value={value.behavior}
        onChange={(name) => {
          draft.set({ ...value, behavior: name });
        }}
      />
      <div className="button-row">
        <Button type="submit" variant="primary" size="large">
          <Check /> <Trans>I did it</Trans>
        </Button>
        <Button variant="soft" size="large" onClick={() => void log(true)}>
          <ShieldCheck /> <Trans>I resisted</Trans>
        </Button>
      </div>
    </form>
  );
}

/** Enter in a field must not log "I did it" for someone who resisted. It goes to what comes next. */
function moveOnWithEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const { key, target, currentTarget: form, nativeEvent } = event;
  if (key !== 'Enter' || nativeEvent.isComposing || !(target instanceof HTMLInputElement)) return;
  event.preventDefault();
  const stops = [...form.querySelectorAll<HTMLElement>('input:not([type=radio]), button')];
  stops
    .find((stop) => target.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING)
    ?.focus();
}
