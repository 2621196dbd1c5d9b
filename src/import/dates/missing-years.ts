import { type Day, DAY, dayFromParts } from '../../common/time/day.js';

/** A leap year, in which every day and month is a date. */
export const STAND_IN_YEAR = 2000;

const HALF_A_YEAR = 183;
const NEARLY_A_YEAR = 334;

export interface DayOfYear {
  /** In the stand-in year. */
  day: Day;
  /** The habit that its row is about, in a list. */
  group?: string;
}

/**
 * For each date of a column without years, how many years it lies after the earliest. A column
 * runs one way, so a long step the other way is New Year, or else the start of the next habit.
 */
export function yearsPassed(dates: DayOfYear[]): number[] {
  const steps = dates.slice(1).map(({ day }, index) => day - (dates[index] as DayOfYear).day);
  // Short steps show the way, and so does December beside January. Those between could be either.
  const ways = steps.map((step) => {
    if (Math.abs(step) > NEARLY_A_YEAR) return -Math.sign(step);
    return Math.abs(step) <= HALF_A_YEAR ? Math.sign(step) : 0;
  });
  const isNewestFirst = ways.reduce((sum, way) => sum + way, 0) < 0;
  return isNewestFirst ? oldestFirst(dates.toReversed()).reverse() : oldestFirst(dates);
}

function oldestFirst(dates: DayOfYear[]): number[] {
  const changes = dates.filter(
    ({ group }, index) => index > 0 && group !== dates[index - 1]?.group,
  );
  const isGrouped = changes.length < new Set(dates.map(({ group }) => group)).size;
  let [years, groupStart] = [0, dates[0]?.day ?? 0];
  return dates.map(({ day, group }, index) => {
    const before = dates[index - 1] ?? { day, group };
    const step = day - before.day;
    const startsOver =
      isGrouped && group !== before.group && (years > 0 || before.day - groupStart > HALF_A_YEAR);
    if (startsOver) years = day < (dates[0] as DayOfYear).day - HALF_A_YEAR ? 1 : 0;
    else if (step < -HALF_A_YEAR) years++;
    else if (step > NEARLY_A_YEAR && years > 0) years--;
    if (group !== before.group) groupStart = day;
    return years;
  });
}

/** Undefined for 29 February in a year that has none. */
export function sameDayIn(year: number, day: Day): Day | undefined {
  const date = new Date(day * DAY);
  return dayFromParts(year, date.getUTCMonth() + 1, date.getUTCDate());
}

function yearOf(day: Day): number {
  return new Date(day * DAY).getUTCFullYear();
}

/** How one of a file's tables begins. */
export interface TableStart {
  /** Its earliest date: in the stand-in year, if it lacks its year. */
  day: Day;
  lacksYear: boolean;
  /** Its days are those of a month that a title names. */
  isOneMonth: boolean;
  /** In the name of its sheet, or in another title. */
  yearInTitle: number | undefined;
}

/** The year in which each table begins, given that of the earliest date without one. */
export function firstYearsOf(starts: TableStart[], given?: number): (number | undefined)[] {
  const passed = yearsPassedIfInOrder(starts);
  const yearless = starts.filter(({ lacksYear }) => lacksYear);
  if (given !== undefined) {
    // With a sheet for each year, every one begins in January.
    const areTitled = yearless.every(({ yearInTitle }) => yearInTitle !== undefined);
    const offsets = starts.map(
      (start, index) => (areTitled ? start.yearInTitle : passed?.[index]) ?? 0,
    );
    const least = Math.min(...offsets.filter((_, index) => starts[index]?.lacksYear));
    return offsets.map((offset) => given + offset - least);
  }
  // Months follow on from the nearest that has its year.
  return starts.map(({ isOneMonth }, index) => {
    const isAnchor = (start: TableStart): boolean => start.isOneMonth && !start.lacksYear;
    const before = starts.slice(0, index + 1).findLastIndex(isAnchor);
    const at = before === -1 ? starts.findIndex(isAnchor) : before;
    const anchor = isOneMonth && passed ? starts[at] : undefined;
    return anchor && yearOf(anchor.day) + (passed?.[index] ?? 0) - (passed?.[at] ?? 0);
  });
}

/** Sheets may also be sorted by name, and then their order says nothing of years. */
function yearsPassedIfInOrder(starts: TableStart[]): number[] | undefined {
  const days = starts.map(({ day }) => sameDayIn(STAND_IN_YEAR, day) ?? 0);
  const passed = yearsPassed(days.map((day) => ({ day })));
  const dates = days.map((day, index) => day + 366 * (passed[index] ?? 0));
  const steps = dates.slice(1).map((date, index) => date - (dates[index] ?? date));
  return steps.every((step) => step >= 0) || steps.every((step) => step <= 0) ? passed : undefined;
}
