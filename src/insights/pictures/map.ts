import { sankey, type SankeyLink, type SankeyNode } from 'd3-sankey';
import { counted } from '../../common/text/counted.js';
import { dayOf } from '../../common/time/day.js';
import type { Facts } from '../facts.js';
import { type Flow, flowsOf, type Stage } from './flows.js';
import {
  dateLabel,
  element,
  MARGIN,
  type Markup,
  note,
  paint,
  shorten,
  svgDocument,
  tooltip,
  WIDTH,
} from './svg.js';

// With every coordinate filled in, as they are after the layout has run.
type Node = Required<SankeyNode<Stage, Pick<Flow, 'colour'>>>;
type Link = Required<SankeyLink<Stage, Pick<Flow, 'colour'>>> & { source: Node; target: Node };

const TITLE = 'Your habit loops';
const [LEFT, RIGHT, TOP, FOOTER] = [240, WIDTH - 140, 116, 60];
const NODE_WIDTH = 10;

export function drawMap(facts: Facts, dayStartHour: number): string {
  if (facts.entries.length === 0) {
    const hint = 'Log a trigger, what you did and how you felt, and the map appears here.';
    return svgDocument({
      title: TITLE,
      subtitle: 'No entries yet',
      description: `No entries. ${hint}`,
      height: 170,
      content: [note(WIDTH / 2, 118, hint, 'middle')],
    });
  }
  const { nodes, links, bottom } = layOut(flowsOf(facts), facts.entries.length);
  let [first, last] = [Infinity, -Infinity];
  for (const entry of facts.entries) {
    first = Math.min(first, dayOf(entry, dayStartHour));
    last = Math.max(last, dayOf(entry, dayStartHour));
  }
  const period = [...new Set([first, last])].map((day) => dateLabel(day));
  const subtitle = `${counted(facts.entries.length, 'entry', 'entries')}, ${period.join(' to ')}`;
  return svgDocument({
    title: TITLE,
    subtitle,
    description: `A flow diagram from triggers to behaviors to moods. ${subtitle}. ${describe(links)}`,
    height: bottom + FOOTER,
    content: [
      note(LEFT + NODE_WIDTH, TOP - 18, 'TRIGGER', 'end'),
      note((LEFT + RIGHT - NODE_WIDTH) / 2, TOP - 18, 'BEHAVIOR'),
      note(RIGHT - NODE_WIDTH, TOP - 18, 'MOOD AFTER'),
      ...links.toSorted((a, b) => a.value - b.value).map(band),
      ...nodes.flatMap((node) => [bar(node), label(node)]),
      note(
        MARGIN,
        bottom + 36,
        'The wider a band, the more entries. Its colour is their average mood, as named on the right.',
      ),
    ],
  });
}

function layOut(
  flows: Flow[],
  entryCount: number,
): { nodes: Node[]; links: Link[]; bottom: number } {
  const stages = [...new Set(flows.flatMap(({ source, target }) => [source, target]))];
  const rows = Math.max(
    ...[0, 1, 2].map((column) => stages.filter((stage) => stage.column === column).length),
  );
  const padding = 18;
  const ranks = ({ source, target }: { source: unknown; target: unknown }): number =>
    (source as Stage).rank + (target as Stage).rank;
  const bottom = TOP + (rows - 1) * padding + Math.min(entryCount * 36, 160 + rows * 20);
  const graph = sankey<Stage, Pick<Flow, 'colour'>>()
    .nodeWidth(NODE_WIDTH)
    .nodePadding(padding)
    .nodeSort((a, b) => a.rank - b.rank)
    // Left to itself it orders the bands before the nodes have settled, and they cross needlessly.
    .linkSort((a, b) => ranks(a) - ranks(b))
    .extent([
      [LEFT, TOP],
      [RIGHT, bottom],
    ])({ nodes: stages, links: flows });
  return { nodes: graph.nodes as Node[], links: graph.links as Link[], bottom };
}

function sentence({ source, target, value }: Link): string {
  return `${source.label}, then ${target.label}: ${counted(value, 'time')}.`;
}

function describe(links: Link[]): string {
  const largest = (column: number): string =>
    links
      .filter(({ source }) => source.column === column)
      .sort((a, b) => b.value - a.value)
      .slice(0, 5)
      .map(sentence)
      .join(' ');
  return `Most frequent loops: ${largest(0)} Most frequent outcomes: ${largest(1)}`;
}

// An outline and not a thick stroke, which would fold over itself where a wide band bends.
function band(link: Link): Markup {
  const half = Math.max(link.width, 0.8) / 2;
  const [left, right] = [link.source.x1, link.target.x0];
  const middle = (left + right) / 2;
  const at = (x: number, y: number): string => `${x.toFixed(1)},${y.toFixed(1)}`;
  const curve = (fromY: number, toX: number, toY: number): string =>
    `C${at(middle, fromY)} ${at(middle, toY)} ${at(toX, toY)}`;
  const d =
    `M${at(left, link.y0 - half)}${curve(link.y0 - half, right, link.y1 - half)}` +
    `L${at(right, link.y1 + half)}${curve(link.y1 + half, left, link.y0 + half)}Z`;
  return element(
    'path',
    { d, 'fill-opacity': 0.55, ...paint(link.colour) },
    tooltip(sentence(link)),
  );
}

function bar({ x0, y0, y1, colour, label: name, value }: Node): Markup {
  const shape = { x: x0, y: y0, width: NODE_WIDTH, height: Math.max(y1 - y0, 1.5), rx: 2 };
  return element(
    'rect',
    { ...shape, ...paint(colour) },
    tooltip(`${name}: ${counted(value, 'entry', 'entries')}`),
  );
}

function label(node: Node): Markup {
  const onLeft = node.column === 0;
  const count = node.value.toLocaleString('en-US');
  const place = {
    x: onLeft ? node.x0 - 8 : node.x1 + 8,
    y: (node.y0 + node.y1) / 2 + 4.5,
    'text-anchor': onLeft ? 'end' : undefined,
    'font-style': node.isName ? undefined : 'italic',
  };
  // The middle column's labels lie on the bands, so they get an outline in the card's colour.
  const outline = { 'stroke-width': 3.5, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return element(
    'text',
    { ...place, ...outline, ...paint('ink', 'card') },
    // The left-to-right mark keeps the count after a name in Arabic or Hebrew.
    `${shorten(node.label, (onLeft ? 15 : 18.5) - 0.65 * count.length)}\u200E · `,
    element('tspan', { 'font-weight': 600 }, count),
  );
}
