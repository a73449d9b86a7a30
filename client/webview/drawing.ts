/** A layout as SVG. Names enter the page only as text nodes and attribute values. */
import type { Point } from '@dagrejs/dagre';
import type { GraphEdge, GraphNode } from '../../server/src/lsp/protocol.js';
import type { Direction, Layout, Measures, PlacedEdge, PlacedNode } from './layout.js';

const NAME_SIZE = 13;
const DETAIL_SIZE = 11;
const LONGEST_NAME = 48;
const LONGEST_LABEL = 28;

const ROLE_NOTES: Partial<Record<GraphNode['role'], string>> = { missing: 'not found', unverified: 'not verified' };

/** Long names are mostly qualified ones, which differ at their end. */
const shorten = (text: string, limit: number): string => (text.length > limit ? `…${text.slice(1 - limit)}` : text);
const nameOf = ({ name }: GraphNode): string => shorten(name, LONGEST_NAME);
const labelOf = ({ label }: GraphEdge): string => shorten(label, LONGEST_LABEL);

function detailOf({ role, className, product }: GraphNode): string {
  const maker = shorten(className?.split(/[.#/]/).at(-1) ?? '', LONGEST_NAME);
  if (product === undefined || product === maker) return ROLE_NOTES[role] ?? maker;
  // A type is known by its start.
  const made = product.length > LONGEST_LABEL ? `${product.slice(0, LONGEST_LABEL - 1)}…` : product;
  return maker === '' ? made : `${maker} → ${made}`;
}

export function textMeasures(): Measures {
  const canvas = document.createElement('canvas').getContext('2d');
  if (!canvas) throw new Error('This page cannot measure text.');
  const { fontFamily } = getComputedStyle(document.body);
  const widthOf = (text: string, font: string): number => {
    canvas.font = `${font} ${fontFamily}`;
    return Math.ceil(canvas.measureText(text).width);
  };
  return {
    node: (node) => ({
      width: 24 + Math.max(widthOf(nameOf(node), `600 ${NAME_SIZE}px`), widthOf(detailOf(node), `${DETAIL_SIZE}px`)),
      height: 42,
    }),
    label: (edge) => ({ width: widthOf(labelOf(edge), `${DETAIL_SIZE}px`), height: DETAIL_SIZE + 3 }),
  };
}

function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

function drawNode({ node, centre, width, height }: PlacedNode): SVGElement {
  const detail = detailOf(node);
  return svg(
    'g',
    {
      class: `bean ${node.role}`,
      transform: `translate(${centre.x} ${centre.y})`,
      tabindex: 0,
      role: 'link',
      'data-id': node.id,
    },
    svg('title', {}, [node.name, node.className ?? ROLE_NOTES[node.role], node.product].filter(Boolean).join('\n')),
    svg('rect', { x: -width / 2, y: -height / 2, width, height, rx: 5 }),
    svg('text', { class: 'name', y: detail ? -7 : 0, 'font-size': NAME_SIZE }, nameOf(node)),
    svg('text', { class: 'detail', y: 9, 'font-size': DETAIL_SIZE }, detail),
  );
}

/** It passes each point in the graph's direction, so that it runs through its label and meets its boxes squarely. */
function curveThrough(points: readonly Point[], direction: Direction): string {
  const segment = ({ x, y }: Point, index: number): string => {
    const previous = points[index - 1];
    if (!previous) return `M${x} ${y}`;
    const middle = { x: (previous.x + x) / 2, y: (previous.y + y) / 2 };
    return direction === 'right'
      ? `C${middle.x} ${previous.y} ${middle.x} ${y} ${x} ${y}`
      : `C${previous.x} ${middle.y} ${x} ${middle.y} ${x} ${y}`;
  };
  return points.map(segment).join('');
}

function drawEdge({ edge, points, labelCentre, onDemand }: PlacedEdge, direction: Direction): SVGElement {
  const classes = ['reference', edge.broken ? 'broken' : '', onDemand ? 'on-demand' : ''];
  return svg(
    'g',
    { class: classes.join(' '), 'data-from': edge.from, 'data-to': edge.to },
    svg('title', {}, edge.label),
    svg('path', {
      d: curveThrough(points, direction),
      'marker-end': edge.broken ? 'url(#broken-arrow)' : 'url(#arrow)',
    }),
    svg('text', { ...labelCentre, 'font-size': DETAIL_SIZE }, labelOf(edge)),
  );
}

const arrowhead = (id: string): SVGElement =>
  svg(
    'marker',
    { id, refX: 8, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: 'userSpaceOnUse', orient: 'auto' },
    svg('path', { d: 'M0 0L8 4L0 8Z' }),
  );

export function draw({ nodes, edges, width, height }: Layout, direction: Direction): SVGSVGElement {
  const arrowheads = svg('defs', {}, arrowhead('arrow'), arrowhead('broken-arrow'));
  const arrows = edges.map((edge) => drawEdge(edge, direction));
  return svg('svg', { viewBox: `0 0 ${width} ${height}` }, arrowheads, ...arrows, ...nodes.map(drawNode));
}
