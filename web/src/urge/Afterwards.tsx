import { i18n } from '@lingui/core';
import { msg } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { HeartHandshake, Route, ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { SavedPanel } from '../logging/SavedPanel';
import type { Entry } from '../model/entry';
import { Empty } from '../ui/states';

const WORDS = {
  instead: {
    icon: Route,
    title: msg`You did something else`,
    text: msg`Both are noted: the urge, and what you did in its place.`,
  },
  resisted: {
    icon: ShieldCheck,
    title: msg`You resisted`,
    text: msg`It counts, even if the urge is still there.`,
  },
  // No verdict, and no count of what was lost.
  done: {
    icon: HeartHandshake,
    title: msg`It is noted`,
    text: msg`You stopped to look at it, and that is worth something. Add how it really felt, and you will see that here next time.`,
  },
};

export function Afterwards(props: { entries: Entry[]; onUndone: () => void }): ReactNode {
  const [habit, instead] = props.entries;
  const [isPanelOpen, setIsPanelOpen] = useState(true);
  if (!habit) return null;

  const { icon, title, text } =
    WORDS[instead ? 'instead' : habit.values.resisted ? 'resisted' : 'done'];
  const back = (
    <Link to="/" className="button">
      <Trans>Back to Log</Trans>
    </Link>
  );
  return (
    <>
      <Empty icon={icon} title={i18n._(title)} actions={back}>
        {i18n._(text)}
      </Empty>
      {isPanelOpen && (
        <SavedPanel
          entry={instead ?? habit}
          savedWith={instead && habit}
          onUndone={props.onUndone}
          onClose={() => {
            setIsPanelOpen(false);
          }}
        />
      )}
    </>
  );
}
