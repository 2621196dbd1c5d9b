import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, plural } from '@lingui/core/macro';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Loop, Mood } from '../api/types';
import { EntryList } from '../entries/EntryList';
import { moodNear } from '../entries/mood-scale';
import { useEntries } from '../entries/use-entries';
import { lineOf } from '../text/sentences';
import { Button } from '../ui/Button';
import { Meter } from '../ui/Meter';
import { MorePages } from '../ui/MorePages';
import { Loaded } from '../ui/states';
import { UserText } from '../ui/UserText';

/** Each stands alone, beside a behavior's count. */
const FELT: Record<Mood, MessageDescriptor> = {
  struggling: msg({
    message: 'felt very low',
    comment: 'How the person felt afterwards, on average.',
  }),
  bad: msg({ message: 'felt bad', comment: 'How the person felt afterwards, on average.' }),
  okay: msg({ message: 'felt okay', comment: 'How the person felt afterwards, on average.' }),
  good: msg({ message: 'felt good', comment: 'How the person felt afterwards, on average.' }),
  great: msg({ message: 'felt great', comment: 'How the person felt afterwards, on average.' }),
};

interface Props {
  loop: Loop;
  name: string;
  /** The parent's entries. */
  total: number;
}

export function LoopRow({ loop, name, total }: Props): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const { count, resisted } = loop;
  const mood = moodNear(loop.meanMood);
  const facts = [
    count > 0 && plural(count, { one: '# time', other: '# times' }),
    resisted > 0 && plural(resisted, { other: 'resisted #' }),
    mood && i18n._(FELT[mood]),
  ];
  return (
    <div className="loop">
      <Button
        variant="unstyled"
        className="item"
        aria-expanded={isOpen}
        onClick={() => {
          setIsOpen(!isOpen);
        }}
      >
        <span className="grow">
          <span className="row apart">
            <UserText>{name}</UserText> <span className="small">{lineOf(facts)}</span>
          </span>
          <Meter share={(count + resisted) / total} className={mood ?? 'unrated'} />
        </span>
        <ChevronDown />
      </Button>
      {isOpen && <LoopEntries loop={loop} />}
    </div>
  );
}

function LoopEntries({ loop }: { loop: Loop }): ReactNode {
  const { query, entries } = useEntries(
    { triggerId: loop.trigger.id, behaviorId: loop.behavior.id },
    5,
  );
  return (
    <div className="loop-entries">
      <Loaded query={query} rows={1}>
        {() => <EntryList entries={entries} isOneLoop />}
      </Loaded>
      <MorePages query={query} />
    </div>
  );
}
