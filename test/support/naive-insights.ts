// The insights worked out by brute force, from entries as they were sent to the server.
import { dayOf, MOODS } from './arbitraries.js';
import { times } from './client.js';
import { asNumber, exactSum } from './naive-amounts.js';
import { naiveLostDays } from './naive-goals.js';

const DAY = 86_400_000;
/** March 8 to 21, 2024: a span that holds the day of every generated entry. */
const DAYS = times(14, (index) => `2024-03-${String(index + 8).padStart(2, '0')}`);

export const near = (value: number | null) => (value === null ? null : expect.closeTo(value, 4));

const average = (values: number[]) =>
  values.length ? values.reduce((a, b) => a + b) / values.length : null;

export const acted = (entries: any[]) => entries.filter((e) => !e.resisted);

const withMood = (entries: any[]) => acted(entries).filter((e) => e.mood);

const scores = (entries: any[]) => withMood(entries).map((e) => MOODS.indexOf(e.mood) - 2);

const counts = (entries: any[]) => ({
  count: acted(entries).length,
  resisted: entries.length - acted(entries).length,
});

const onDay = (entries: any[], date: string, dayStartHour: number) =>
  entries.filter((e) => dayOf(e, dayStartHour) === date);

export const inLoop = (entries: any[], trigger: string, behavior: string) =>
  entries.filter((e) => e.triggerName === trigger && e.behaviorName === behavior);

/** The mean mood, with each entry's weight halving every 30 days. */
function recentMood(entries: any[]) {
  const weights = withMood(entries).map(
    (e) => 2 ** ((Date.parse(e.occurredAt) - Date.parse('2024-04-01')) / 30 / DAY),
  );
  if (!weights.length) return null;
  return average(scores(entries).map((score, i) => score * weights[i]!))! / average(weights)!;
}

export function naiveLoop(entries: any[], trigger: string, behavior: string) {
  const own = inLoop(entries, trigger, behavior);
  const shareIn = (list: any[]) =>
    average(acted(list).map((e) => Number(e.behaviorName === behavior)));
  return {
    ...counts(own),
    share: near(shareIn(entries.filter((e) => e.triggerName === trigger))),
    baseline: near(shareIn(entries.filter((e) => e.triggerName !== trigger))),
    meanUrge: near(average(own.flatMap((e) => e.urge ?? []))),
    meanMood: near(average(scores(own))),
    resistedMood: near(
      average(own.filter((e) => e.resisted && e.mood).map((e) => MOODS.indexOf(e.mood) - 2)),
    ),
    recentMood: near(recentMood(own)),
    moods: MOODS.map((mood) => acted(own).filter((e) => e.mood === mood).length),
    resistedMoods: MOODS.map((mood) => own.filter((e) => e.resisted && e.mood === mood).length),
  };
}

/** The behaviors to suggest in place of a loop's. "build" and "break" are named for their goals. */
export function naiveAlternatives(entries: any[], trigger: string, behavior: string) {
  const scoresOf = (name: string) => scores(inLoop(entries, trigger, name));
  if (scoresOf(behavior).length < 3) return [];
  const mood = average(scoresOf(behavior))!;
  if (behavior !== 'break' && mood >= 0) return [];
  return ['build', 'plain'].filter(
    (other) => scoresOf(other).length >= 3 && average(scoresOf(other))! > mood,
  );
}

export function naiveCalendar(entries: any[], dayStartHour: number, isOfOneBehavior = false) {
  return DAYS.map((date) => {
    const some = onDay(entries, date, dayStartHour);
    return { date, ...counts(some), ...(isOfOneBehavior && { amount: asNumber(exactSum(some)) }) };
  }).filter((day) => day.count + day.resisted);
}

export function naiveRhythm(entries: any[], dayStartHour: number) {
  return times(7 * 24, (index) => {
    const [weekday, hour] = [Math.floor(index / 24) + 1, index % 24];
    const inCell = entries.filter(
      (e) =>
        new Date(dayOf(e, dayStartHour)).getUTCDay() === weekday % 7 &&
        +e.occurredAt.slice(11, 13) === hour,
    );
    return { weekday, hour, ...counts(inCell) };
  }).filter((cell) => cell.count + cell.resisted);
}

/** One character for each day up to March 20: "x" if the behavior was done, "." if not. */
function diary(entries: any[], dayStartHour: number, without: string[] = []) {
  return DAYS.slice(0, -1)
    .filter((date) => !without.includes(date))
    .map((date) => (acted(onDay(entries, date, dayStartHour)).length ? 'x' : '.'))
    .join('');
}

/** The figures on March 21, when nothing is logged, for the behavior named "break". */
export function naiveGoalToBreak(entries: any[], dayStartHour: number) {
  const own = entries.filter((e) => e.behaviorName === 'break');
  const gaps = diary(own, dayStartHour)
    .match(/x\.*/g)
    ?.map((gap) => gap.length);
  return {
    daysSinceLast: gaps?.at(-1) ?? null,
    longestGap: gaps ? Math.max(...gaps) : null,
    resistedShare: near(average(own.map((e) => Number(e.resisted)))),
  };
}

/** The figures on March 21, when nothing is logged, for the behavior named "build". */
export function naiveGoalToBuild(entries: any[], dayStartHour: number) {
  const own = entries.filter((e) => e.behaviorName === 'build');
  const lost = naiveLostDays(acted(own), dayStartHour);
  const days = diary(own, dayStartHour, lost);
  const decay = 0.5 ** (1 / 13);
  const strength = days
    .split('')
    .reduce((soFar, mark) => soFar * decay + (mark === 'x' ? 1 - decay : 0), 0);
  return {
    currentStreak: /x*$/.exec(days)![0].length,
    longestStreak: Math.max(...days.split('.').map((run) => run.length)),
    strength: near(strength),
  };
}
