import fc from 'fast-check';

/** Every shape that docs/clients/import-dates.md lists, with its parts in braces. */
const DAY_SHAPES: [shape: string, order?: string][] = [
  ['{YYYY}-{MM}-{DD}'],
  ['{YYYY}/{M}/{D}'],
  ['{YYYY}. {MM}. {DD}.'],
  ['{YYYY}{MM}{DD}'],
  ['{YYYY}:{MM}:{DD}'],
  ['{YYYY}年{M}月{D}日'],
  ['{YY}년 {M}월 {D}일'],
  ['{DD}.{MM}.{YYYY}', 'dmy'],
  ['{D}/{M} {YYYY}', 'dmy'],
  ['{weekday}, {D}-{M}-{YYYY}', 'dmy'],
  ['{M}/{D}/{YYYY}', 'mdy'],
  ['{M}/{D}/{YYYY} ({weekday})', 'mdy'],
  ['{DD}.{MM}.{YY}', 'dmy'],
  ['{D} {M} {YY}', 'dmy'],
  ['{D}/{M}-{YY}', 'dmy'],
  ["{D}/{M}/'{YY}", 'dmy'],
  ['{M}/{D}/{YY}', 'mdy'],
  ['{YY}-{MM}-{DD}', 'ymd'],
  ['{D} {Mon} {YYYY}'],
  ['{D}-{Mon}-{YY}'],
  ['{D}. {Monat} {YYYY}'],
  ['{D} de {mes} de {YYYY}'],
  ['{weekday}, {Month} {D}th, {YYYY}'],
  ['{Mon} {D}, {YY}'],
  ['{Mon} {D} ({weekday}), {YYYY}'],
  ['{YYYY} {Month} {D}'],
];

const CLOCK_SHAPES = [
  '{HH}:{mm}',
  '{H}:{mm}:{ss}',
  '{H}.{mm}',
  '{HH}.{mm}.{ss}',
  '{H}h{mm}',
  '{H}.{mm} Uhr',
  '{h}:{mm} {AM}',
  '{h}:{mm}:{ss}{a.m.}',
  '{午前}{h}:{mm}',
];

const DATE_PARTS = [/\{YY(YY)?\}/, /\{(MM?|Mon|Month|Monat|mes)\}/, /\{DD?\}/];
const CLOCK_PARTS = [/\{(HH?|h)\}/, /\{mm\}/];

function fill(shape: string, at: Date) {
  const two = (number: number) => String(number).padStart(2, '0');
  const name = (locale: string, part: object) =>
    at.toLocaleString(locale, { ...part, timeZone: 'UTC' });
  const [month, hour] = [at.getUTCMonth() + 1, at.getUTCHours()];
  const parts: Record<string, () => string | number> = {
    YYYY: () => at.getUTCFullYear(),
    YY: () => two(at.getUTCFullYear() % 100),
    M: () => month,
    MM: () => two(month),
    Mon: () => name('en', { month: 'short' }),
    Month: () => name('en', { month: 'long' }),
    Monat: () => name('de', { month: 'long' }),
    mes: () => name('es', { month: 'long' }),
    D: () => at.getUTCDate(),
    DD: () => two(at.getUTCDate()),
    weekday: () => name('en', { weekday: 'long' }),
    H: () => hour,
    HH: () => two(hour),
    h: () => hour % 12 || 12,
    mm: () => two(at.getUTCMinutes()),
    ss: () => two(at.getUTCSeconds()),
    AM: () => (hour < 12 ? 'AM' : 'PM'),
    'a.m.': () => (hour < 12 ? 'a.m.' : 'p.m.'),
    午前: () => (hour < 12 ? '午前' : '午後'),
  };
  return shape.replace(/\{(.+?)\}/g, (_, part: string) => String(parts[part]!()));
}

const moments = fc
  .integer({ min: 86_400, max: Date.UTC(2026, 0) / 1000 })
  .map((seconds) => new Date(seconds * 1000));

/** The date and time cells of a row, the `dateOrder` that it needs, and what it means in UTC. */
const layouts = fc
  .record({
    at: moments,
    day: fc.constantFrom(...DAY_SHAPES),
    clock: fc.option(fc.constantFrom(...CLOCK_SHAPES), { nil: '' }),
    // A bar puts the time into a column of its own.
    joint: fc.constantFrom(' ', ', ', ' at ', '|'),
  })
  .map(({ at, day: [day, order], clock, joint }) => {
    const shape = clock ? day + joint + clock : day;
    const iso = at.toISOString();
    const time = clock
      ? iso.slice(11, 17) + (clock.includes('{ss}') ? iso.slice(17, 19) : '00')
      : '12:00:00';
    return { at, shape, order, meant: `${iso.slice(0, 11)}${time}.000+00:00` };
  })
  // Alone in its column, 0.25 is ambiguous, and has a test of its own.
  .filter(({ shape, at }) => !shape.endsWith('|{H}.{mm}') || at.getUTCHours() > 0);

// A whole serial number is a date alone.
const asNumbers = moments
  .filter((at) => at.getTime() % 86_400_000 !== 0)
  .chain((at) =>
    fc
      .constantFrom(
        at.toISOString(),
        String(at.getTime() / 86_400_000 + 25_569),
        ...(at.getTime() < 1e12 ? [] : [String(at.getTime()), String(at.getTime() / 1000)]),
      )
      .map((text) => ({ text, order: undefined, meant: at.toISOString().replace('Z', '+00:00') })),
  );

export const wholeDates = fc.oneof(
  { weight: 1, arbitrary: asNumbers },
  {
    weight: 9,
    arbitrary: layouts.map(({ at, shape, order, meant }) => ({
      text: fill(shape, at),
      order,
      meant,
    })),
  },
);

/** One part is gone, with or without the mark after it. */
export const brokenDates = layouts.chain(({ at, shape, order }) => {
  const parts = [...DATE_PARTS, ...CLOCK_PARTS].filter((part) => part.test(shape));
  const broken = parts.flatMap((part) => [
    shape.replace(part, ''),
    // Without its mark, what is left of 21:05:09 is another whole time.
    ...(DATE_PARTS.includes(part) ? [shape.replace(new RegExp(`${part.source}[-/.]?`), '')] : []),
  ]);
  return fc.constantFrom(...broken).map((rest) => ({ text: fill(rest, at), order }));
});
