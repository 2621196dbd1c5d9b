import { HeartHandshake, Route, ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { SavedPanel } from '../logging/SavedPanel';
import type { Entry } from '../model/entry';
import { Empty } from '../ui/states';

const WORDS = {
  instead: {
    icon: Route,
    title: 'You did something else',
    text: 'Both are noted: the urge, and what you did in its place.',
  },
  resisted: {
    icon: ShieldCheck,
    title: 'You resisted',
    text: 'It counts, even if the urge is still there.',
  },
  // No verdict, and no count of what was lost.
  done: {
    icon: HeartHandshake,
    title: 'It is noted',
    text: 'You stopped to look at it, and that is worth something. Add how it really felt, and you will see that here next time.',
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
      Back to Log
    </Link>
  );
  return (
    <>
      <Empty icon={icon} title={title} actions={back}>
        {text}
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
