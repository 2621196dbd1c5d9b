import './journal.css';
import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { NotebookText, SearchX, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { EntryList } from '../entries/EntryList';
import type { EntryFilter } from '../entries/read-entries';
import { useEntries } from '../entries/use-entries';
import type { Entry } from '../model/entry';
import { useAccount } from '../session/context';
import { useToday } from '../session/use-today';
import { formatNumber } from '../text/numbers';
import { separator } from '../text/sentences';
import { type Day, dayOf } from '../time/days';
import { formatLongDay, nearDayName } from '../time/format';
import { Button } from '../ui/Button';
import { SearchField } from '../ui/fields';
import { MorePages } from '../ui/MorePages';
import { Screen } from '../ui/Screen';
import { Empty, Loaded } from '../ui/states';
import { useDebounced } from '../ui/use-debounced';
import { Filters } from './Filters';

const PAGE_SIZE = 50;

export function JournalScreen(): ReactNode {
  // Not in the URL, where the browser's history would keep them for the next person.
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<EntryFilter>({});
  const [areFiltersOpen, setAreFiltersOpen] = useState(false);
  const q = useDebounced(search.trim()) || undefined;
  const { query, entries } = useEntries({ ...filter, q }, PAGE_SIZE);
  const filterCount = Object.values<unknown>(filter).filter((value) => value !== undefined).length;

  function clear(): void {
    setSearch('');
    setFilter({});
  }

  return (
    <Screen title={t`Journal`}>
      <div className="journal">
        <search className="stack">
          <div className="row">
            <SearchField label={t`Search`} value={search} onChange={setSearch} />
            <Button
              variant={filterCount > 0 ? 'soft' : 'default'}
              className="filter-switch"
              aria-expanded={areFiltersOpen}
              onClick={() => {
                setAreFiltersOpen(!areFiltersOpen);
              }}
            >
              <SlidersHorizontal /> <Trans>Filters</Trans>
              {filterCount > 0 && separator() + formatNumber(filterCount)}
            </Button>
          </div>
          <div className={areFiltersOpen ? 'card filters open' : 'card filters'}>
            <Filters filter={filter} onChange={setFilter} />
          </div>
        </search>
        <div className="stack roomy">
          <Loaded query={query} rows={5}>
            {() =>
              entries.length === 0 &&
              (q || filterCount > 0 ? <NoMatch onClear={clear} /> : <NoEntries />)
            }
          </Loaded>
          <Timeline entries={entries} />
          <MorePages query={query} onScroll />
        </div>
      </div>
    </Screen>
  );
}

function Timeline({ entries }: { entries: Entry[] }): ReactNode {
  const { dayStartHour } = useAccount();
  const today = useToday();
  // After a flight, the order of instants is not that of days.
  const byDay = new Map<Day, Entry[]>();
  for (const entry of entries) {
    const day = dayOf(entry.values.occurredAt, dayStartHour);
    const ofDay = byDay.get(day) ?? [];
    ofDay.push(entry);
    byDay.set(day, ofDay);
  }
  return [...byDay]
    .sort(([a], [b]) => b.localeCompare(a))
    .map(([day, ofDay]) => {
      const name = nearDayName(day, today);
      return (
        <div key={day} className="stack">
          <h2 className="day-heading">
            {name} <bdi className={name && 'small'}>{formatLongDay(day, today)}</bdi>
          </h2>
          <EntryList entries={ofDay} />
        </div>
      );
    });
}

function NoMatch({ onClear }: { onClear: () => void }): ReactNode {
  const clear = (
    <Button onClick={onClear}>
      <Trans>Show everything</Trans>
    </Button>
  );
  return (
    <Empty icon={SearchX} title={t`Nothing matches`} actions={clear}>
      <Trans>Search looks for all of your words in names, notes, rewards and results.</Trans>
    </Empty>
  );
}

function NoEntries(): ReactNode {
  const actions = (
    <>
      <Link to="/" className="button primary">
        <Trans>Log a loop</Trans>
      </Link>
      <Link to="/settings/import" className="button">
        <Trans>Import</Trans>
      </Link>
    </>
  );
  return (
    <Empty icon={NotebookText} title={t`A blank page`} actions={actions}>
      <Trans>Each loop that you log appears here, day by day, for you to search and add to.</Trans>
    </Empty>
  );
}
