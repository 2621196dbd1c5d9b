import { eastAsianWidth } from 'get-east-asian-width';
import { DateTime } from 'luxon';
import { countThatFit } from '../../journal/response-budget.js';
import { type Day, DAY } from '../../common/time/day.js';

/** Markup is its own type, and every plain string is escaped: a name cannot become a tag. */
export interface Markup {
  xml: string;
}

type Attributes = Record<string, string | number | undefined>;

export const WIDTH = 960;
export const MARGIN = 28;

/** [on a light page, on a dark one]. Orange against blue survives the common colour blindnesses. */
const PALETTE = {
  card: ['#ffffff', '#161b22'],
  edge: ['#d0d7de', '#3d444d'],
  ink: ['#1f2328', '#f0f3f6'],
  muted: ['#59636e', '#a5aeb8'],
  struggling: ['#b34700', '#f0702a'],
  bad: ['#f0a030', '#f7bd6a'],
  okay: ['#8c8f94', '#9a9fa6'],
  good: ['#56b4e9', '#86cdf5'],
  great: ['#0b5cad', '#3f8cf0'],
  unrated: ['#cfd4da', '#4d555f'],
  level0: ['#eceff2', '#252c35'],
  level1: ['#b4d5f0', '#1d4a7a'],
  level2: ['#6aaede', '#2c74c0'],
  level3: ['#2a76bd', '#5fa8f0'],
  level4: ['#0a3d7c', '#b8dcff'],
} as const;

export type Colour = keyof typeof PALETTE;

function escapeXml(text: string): string {
  return (
    text
      // XML has no way to write most controls, and direction overrides would garble what follows.
      .replace(/[\p{Cc}\uFFFE\uFFFF\u202A-\u202E]/gu, ' ')
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('"', '&quot;')
  );
}

export function element(
  name: string,
  attributes: Attributes,
  ...children: (Markup | string)[]
): Markup {
  const pairs = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${typeof value === 'number' ? +value.toFixed(2) : escapeXml(value)}"`;
  });
  const inner = children.map((child) => (typeof child === 'string' ? escapeXml(child) : child.xml));
  return { xml: `<${name}${pairs.join('')}>${inner.join('')}</${name}>` };
}

/** Light colours are attributes, for viewers that ignore CSS. The classes switch them to dark. */
export function paint(fill: Colour | 'none', stroke?: Colour): Attributes {
  return {
    fill: fill === 'none' ? fill : PALETTE[fill][0],
    stroke: stroke && PALETTE[stroke][0],
    class: [fill !== 'none' && `f-${fill}`, stroke && `s-${stroke}`].filter(Boolean).join(' '),
  };
}

export function tooltip(text: string): Markup {
  return element('title', {}, text);
}

export function note(x: number, y: number, text: string, anchor?: 'middle' | 'end'): Markup {
  return element('text', { x, y, 'font-size': 12, 'text-anchor': anchor, ...paint('muted') }, text);
}

const graphemes = new Intl.Segmenter('en');

// A generous guess in ems: the server has no fonts to measure with.
function widthOf(grapheme: string): number {
  if (/\p{Extended_Pictographic}|\p{Regional_Indicator}/u.test(grapheme)) return 1.35;
  if (eastAsianWidth(grapheme.codePointAt(0) ?? 0) === 2 || /^[MWmw@%ЖШЩЮ]/.test(grapheme))
    return 1.02;
  if (/^[ijltfr .,:;'!/()]/.test(grapheme)) return 0.38;
  return /^[a-z\d]/.test(grapheme) ? 0.62 : 0.76;
}

/** Cuts text to a width in ems, between whole characters. */
export function shorten(text: string, ems: number): string {
  const parts = Array.from(graphemes.segment(text), ({ segment }) => segment);
  const fitting = (room: number): number => countThatFit(parts, room, widthOf);
  if (fitting(ems) === parts.length) return text;
  return `${parts
    .slice(0, fitting(ems - 1))
    .join('')
    .trimEnd()}…`;
}

export function dateLabel(day: Day, format: string = 'd MMM yyyy'): string {
  return DateTime.fromMillis(day * DAY, { zone: 'utc', locale: 'en' }).toFormat(format);
}

interface Picture {
  title: string;
  subtitle: string;
  /** For screen readers: what a sighted person would take from it. */
  description: string;
  height: number;
  content: Markup[];
}

/** On a card of its own, so that it is legible whatever the page behind it. */
export function svgDocument({ title, subtitle, description, height, content }: Picture): string {
  const dark = Object.entries(PALETTE).map(
    ([name, [, colour]]) =>
      `.habit-journal .f-${name}{fill:${colour}}.habit-journal .s-${name}{stroke:${colour}}`,
  );
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${WIDTH} ${height}`,
      width: WIDTH,
      height,
      class: 'habit-journal',
      role: 'img',
      'aria-labelledby': 'title description',
      'font-family': "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif",
      'font-size': 13,
    },
    element('title', { id: 'title' }, title),
    element('desc', { id: 'description' }, description),
    element('style', {}, `@media (prefers-color-scheme:dark){${dark.join('')}}`),
    element('rect', {
      x: 0.5,
      y: 0.5,
      width: WIDTH - 1,
      height: height - 1,
      rx: 12,
      ...paint('card', 'edge'),
    }),
    element(
      'text',
      { x: MARGIN, y: 42, 'font-size': 20, 'font-weight': 600, ...paint('ink') },
      shorten(title, 41),
    ),
    element('text', { x: MARGIN, y: 64, ...paint('muted') }, subtitle),
    ...content,
  ).xml;
}
