import { i18n } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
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

const WORDS = {
  trigger: {
    none: msg`No triggers yet`,
    explanation: msg`A trigger is whatever sets a habit off: a time, a place, a feeling. Each one that you log appears here, with what followed it.`,
    search: msg`Find a trigger`,
    noMatch: msg`No trigger has that in its name.`,
  },
  behavior: {
    none: msg`No behaviors yet`,
    explanation: msg`A behavior is what you did, or felt like doing. Each one that you log appears here, with what set it off.`,
    search: msg`Find a behavior`,
    noMatch: msg`No behavior has that in its name.`,
  },
};

/** trigger > behaviors > entries, or behavior > triggers > entries. */
export function NestedView({ kind, records }: { kind: ParentKind; records: Records }): ReactNode {
  const [search, setSearch] = useState('');
  const words = WORDS[kind];
  const all = records.parents.filter((parent) => parent.kind === kind);
  if (all.length === 0) {
    const log = (
      <Link to="/" className="button primary">
        <Trans>Log a loop</Trans>
      </Link>
    );
    return (
      <Empty icon={Repeat} title={i18n._(words.none)} actions={log}>
        {i18n._(words.explanation)}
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
      <SearchField label={i18n._(words.search)} value={search} onChange={setSearch} />
      <div className="stack roomy">
        {records.isTruncated && (
          <Notice>
            <Trans>You have so many loops that the rarest are not counted here.</Trans>
          </Notice>
        )}
        {found.length === 0 && <p className="card muted">{i18n._(words.noMatch)}</p>}
        {cards(found.filter((parent) => !parent.archived))}
        {archived.length > 0 && (
          <Section title={t({ message: 'Archived', context: 'a heading' })}>
            {cards(archived)}
          </Section>
        )}
      </div>
    </>
  );
}
