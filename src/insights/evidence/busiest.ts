import { increment } from '../../common/collections/groups.js';
import { pluck } from '../../common/collections/pick.js';
import { sum } from '../statistics.js';
import { isBeyondChance } from './chance.js';

/** One answer names an hour and a weekday, and each must beat a rival that could have been first. */
const CLAIMS = 4;

/** A slot's entries in each round. */
type Counts = Map<number, number>;

const NO_ENTRIES: Counts = new Map();

/**
 * Finds the slot, such as an hour, that clearly has more entries than any other. They are compared
 * round by round, such as day by day, so that one burst of entries does not decide it.
 */
export class Busiest {
  private readonly slots = new Map<number, Counts>();

  add(slot: number, round: number): void {
    const counts = this.slots.get(slot) ?? new Map<number, number>();
    this.slots.set(slot, counts);
    increment(counts, round);
  }

  slot(): number | null {
    const [leader, ...rivals] = Array.from(this.slots, ([slot, counts]) => ({
      slot,
      counts,
      total: sum([...counts.values()]),
    })).sort((a, b) => b.total - a.total);
    if (!leader) return null;
    const others = rivals.length > 0 ? pluck(rivals, 'counts') : [NO_ENTRIES];
    return others.every((theirs) => beats(leader.counts, theirs)) ? leader.slot : null;
  }
}

/** Between two that are equally busy, each round's lead would be as likely to go the other way. */
function beats(own: Counts, theirs: Counts): boolean {
  let [total, squares] = [0, 0];
  for (const round of new Set([...own.keys(), ...theirs.keys()])) {
    const lead = (own.get(round) ?? 0) - (theirs.get(round) ?? 0);
    total += lead;
    squares += lead ** 2;
  }
  return isBeyondChance(total / Math.sqrt(squares), Infinity, CLAIMS);
}
