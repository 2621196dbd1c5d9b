import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Loop } from '../api/types';
import { EntryList } from '../entries/EntryList';
import { moodNear, moodWord } from '../entries/mood-scale';
import { useEntries } from '../entries/use-entries';
import { formatCount, formatNumber } from '../text/numbers';
import { Button } from '../ui/Button';
import { Meter } from '../ui/Meter';
import { MorePages } from '../ui/MorePages';
import { Loaded } from '../ui/states';
import { UserText } from '../ui/UserText';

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
    count > 0 && formatCount(count, 'time'),
    resisted > 0 && `resisted ${formatNumber(resisted)}`,
    mood && `felt ${moodWord(mood)}`,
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
            <UserText>{name}</UserText>{' '}
            <span className="small">{facts.filter(Boolean).join(' · ')}</span>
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
