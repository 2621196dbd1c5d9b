import { counted } from '../../common/text/counted.js';
import { type Day, formatDay, weekdayOf } from '../../common/time/day.js';
import type { CalendarDayDto } from '../insights.dto.js';
import { sum } from '../statistics.js';
import {
  type Colour,
  dateLabel,
  element,
  MARGIN,
  type Markup,
  note,
  paint,
  svgDocument,
  tooltip,
  WIDTH,
} from './svg.js';

const [LEFT, TOP, STEP, CELL] = [MARGIN + 34, 104, 16.2, 13.4];
const LEGEND_Y = TOP + 7 * STEP + 16;
const LEVELS = 4;
/** The shades to use for each number of levels: far apart, and never the palest alone. */
const SHADES: Colour[][] = [
  [],
  ['level3'],
  ['level2', 'level4'],
  ['level1', 'level3', 'level4'],
  ['level1', 'level2', 'level3', 'level4'],
];

interface Year {
  first: Day;
  last: Day;
}

/** The range itself if it is a year or less. Otherwise the last year of it so far. */
export function yearToShow({ first, last }: Partial<Year>, today: Day): Year {
  if (first === undefined) return { first: (last ?? today) - 364, last: last ?? today };
  const end = last ?? Math.max(today, first);
  if (end - first <= 365) return { first, last: end };
  const latest = Math.min(end, Math.max(today, first + 364));
  return { first: latest - 364, last: latest };
}

export function drawHeatmap(days: CalendarDayDto[], year: Year, subject: string): string {
  const byDate = new Map(days.map((day) => [day.date, day]));
  const limits = levelLimits(days);
  const firstMonday = year.first - weekdayOf(year.first) + 1;
  const content = ['Mon', 'Wed', 'Fri', 'Sun'].map((name, row) =>
    note(MARGIN, TOP + 2 * row * STEP + 11, name),
  );

  for (let day = year.first; day <= year.last; day++) {
    const x = LEFT + Math.floor((day - firstMonday) / 7) * STEP;
    const { count = 0, resisted = 0 } = byDate.get(formatDay(day)) ?? {};
    const level = count === 0 ? 0 : limits.findIndex((limit) => count <= limit) + 1;
    const text = `${formatDay(day)}: ${count} acted on, ${resisted} resisted`;
    content.push(
      ...cell(x, TOP + (weekdayOf(day) - 1) * STEP, shadeOf(level, limits), resisted > 0, text),
    );
    const date = Number(formatDay(day).slice(-2));
    // A month that has nearly ended when the picture begins has no room for its name.
    if (date === 1 || (day === year.first && date < 12))
      content.push(note(x, TOP - 8, dateLabel(day, 'MMM')));
  }

  const totals =
    days.length === 0
      ? 'no entries'
      : `${counted(sum(days.map((day) => day.count)), 'entry', 'entries')} acted on and ` +
        `${counted(sum(days.map((day) => day.resisted)), 'urge')} resisted, on ${counted(days.length, 'day')}`;
  const subtitle = `${dateLabel(year.first)} to ${dateLabel(year.last)}: ${totals}`;
  const busiest = days.toSorted((a, b) => b.count - a.count)[0];
  return svgDocument({
    title: subject || 'Your year',
    subtitle,
    description:
      `A calendar with one square for each day, shaded by its number of entries. ${subtitle}.` +
      (busiest?.count ? ` The busiest day was ${busiest.date}, with ${busiest.count}.` : ''),
    height: Math.round(LEGEND_Y + 36),
    content: [...content, ...legend(limits)],
  });
}

/** The highest count of each shade. Quartiles, so that one extreme day does not pale the rest. */
function levelLimits(days: CalendarDayDto[]): number[] {
  const counts = days
    .map((day) => day.count)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const distinct = [...new Set(counts)];
  if (distinct.length <= LEVELS) return distinct;
  const quartiles = [1, 2, 3, 4].map(
    (level) => counts[Math.ceil((counts.length * level) / LEVELS) - 1] ?? 0,
  );
  return [...new Set(quartiles)];
}

function shadeOf(level: number, limits: number[]): Colour {
  return SHADES[limits.length]?.[level - 1] ?? 'level0';
}

function cell(x: number, y: number, colour: Colour, dotted: boolean, text: string): Markup[] {
  const square = element(
    'rect',
    { x, y, width: CELL, height: CELL, rx: 3, ...paint(colour) },
    tooltip(text),
  );
  const dot = {
    cx: x + CELL / 2,
    cy: y + CELL / 2,
    r: 2.6,
    'stroke-width': 0.9,
    'pointer-events': 'none',
  };
  return dotted ? [square, element('circle', { ...dot, ...paint('bad', 'card') })] : [square];
}

function legend(limits: number[]): Markup[] {
  const ranges = [0, ...limits].map((limit, level, all) => {
    const lowest = (all[level - 1] ?? -1) + 1;
    return lowest === limit ? String(limit) : `${lowest}–${limit}`;
  });
  const baseline = LEGEND_Y + 11;
  const marks = [note(LEFT, baseline, 'Acted on in a day:')];
  let x = LEFT + 122;
  ranges.forEach((range, level) => {
    marks.push(
      ...cell(x, LEGEND_Y, shadeOf(level, limits), false, range),
      note(x + 18, baseline, range),
    );
    x += 32 + range.length * 7;
  });
  const resisted = 'An urge resisted';
  const dotX = WIDTH - MARGIN - 130;
  return [
    ...marks,
    ...cell(dotX, LEGEND_Y, 'level0', true, resisted),
    note(dotX + 18, baseline, resisted),
  ];
}
