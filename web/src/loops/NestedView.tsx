import { Repeat } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { ParentKind } from '../api/types';
import { hasEveryWord } from '../text/names';
import { SearchField } from '../ui/fields';
import { Notice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { ShowMoreList } from '../ui/ShowMoreList';
import { Empty } from '../ui/states';
import { ParentCard } from './ParentCard';
import type { Parent, Records } from './records';

const EXPLANATIONS = {
  trigger:
    'A trigger is whatever sets a habit off: a time, a place, a feeling. Each one that you log appears here, with what followed it.',
  behavior:
    'A behavior is what you did, or felt like doing. Each one that you log appears here, with what set it off.',
};

/** trigger > behaviors > entries, or behavior > triggers > entries. */
export function NestedView({ kind, records }: { kind: ParentKind; records: Records }): ReactNode {
  const [search, setSearch] = useState('');
  const all = records.parents.filter((parent) => parent.kind === kind);
  if (all.length === 0) {
    const log = (
      <Link to="/" className="button primary">
        Log a loop
      </Link>
    );
    return (
      <Empty icon={Repeat} title={`No ${kind}s yet`} actions={log}>
        {EXPLANATIONS[kind]}
      </Empty>
    );
  }

  const found = all.filter(({ name }) => hasEveryWord(name, search));
  const archived = found.filter((parent) => parent.archived);
  const cards = (parents: Parent[]): ReactNode => (
    <ShowMoreList items={parents} count={30}>
      {(shown) => (
        <div className="parent-cards">
          {shown.map((parent) => (
            <ParentCard key={parent.id} parent={parent} records={records} />
          ))}
        </div>
      )}
    </ShowMoreList>
  );
  return (
    <>
      <SearchField label={`Find a ${kind}`} value={search} onChange={setSearch} />
      <div className="stack roomy">
        {records.isTruncated && (
          <Notice>You have so many loops that the rarest are not counted here.</Notice>
        )}
        {found.length === 0 && <p className="card muted">No {kind} has that in its name.</p>}
        {cards(found.filter((parent) => !parent.archived))}
        {archived.length > 0 && <Section title="Archived">{cards(archived)}</Section>}
      </div>
    </>
  );
}
