/** Where each bean and reference goes. Dagre lays out each connected group, and the groups are set in rows. */
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { GraphEdge, GraphNode, GraphResult } from '../../server/src/lsp/protocol.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface PlacedNode extends Size {
  readonly node: GraphNode;
  readonly centre: Point;
}

export interface PlacedEdge {
  readonly edge: GraphEdge;
  readonly points: readonly Point[];
  readonly labelCentre: Point;
  /** Shown only while one of its beans is pointed at. */
  readonly onDemand: boolean;
}

/** Where the arrows point. */
export type Direction = 'right' | 'down';

export interface Layout extends Size {
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly PlacedEdge[];
}

export interface Measures {
  readonly node: (node: GraphNode) => Size;
  readonly label: (edge: GraphEdge) => Size;
}

interface Group {
  readonly nodes: GraphNode[];
  readonly edges: GraphEdge[];
}

const GAP = 20;
/** Arrows to the right read better, so they are given up only for text that is this much larger. */
const WORTH_TURNING = 1.2;
/** Past both of these, arrows cross so often that none can be followed. */
const DENSE = { edges: 80, edgesPerBean: 1.5 };

/** One arrow for all the references from one bean to another. */
function mergeParallelEdges(edges: readonly GraphEdge[]): GraphEdge[] {
  const merged = new Map<string, { edge: GraphEdge; labels: Set<string> }>();
  for (const edge of edges) {
    const key = JSON.stringify([edge.from, edge.to]);
    const earlier = merged.get(key);
    const labels = (earlier?.labels ?? new Set<string>()).add(edge.label);
    merged.set(key, { edge: earlier?.edge.broken ? earlier.edge : edge, labels });
  }
  return [...merged.values()].map(({ edge, labels }) => ({ ...edge, label: [...labels].join(', ') }));
}

/** A dense graph is drawn as trees, with one arrow into each bean and every broken one. */
function edgesAlwaysShown(beanCount: number, edges: readonly GraphEdge[]): readonly GraphEdge[] {
  if (edges.length <= Math.max(DENSE.edges, DENSE.edgesPerBean * beanCount)) return edges;
  const firstInto = new Map(edges.toReversed().map((edge) => [edge.to, edge]));
  return edges.filter((edge) => edge.broken || firstInto.get(edge.to) === edge);
}

function connectedGroups(nodes: readonly GraphNode[], edges: readonly GraphEdge[]): Group[] {
  const groupOf = new Map<string, Group>(nodes.map((node) => [node.id, { nodes: [node], edges: [] }]));
  for (const edge of edges) {
    const [from, to] = [groupOf.get(edge.from), groupOf.get(edge.to)];
    if (!from || !to) continue;
    const [larger, smaller] = from.nodes.length >= to.nodes.length ? [from, to] : [to, from];
    larger.edges.push(edge);
    if (larger === smaller) continue;
    larger.nodes.push(...smaller.nodes);
    larger.edges.push(...smaller.edges);
    for (const { id } of smaller.nodes) groupOf.set(id, larger);
  }
  return [...new Set(groupOf.values())];
}

const centreOf = ({ x = 0, y = 0 }: NodeLabel | EdgeLabel): Point => ({ x, y });

function layOutGroup({ nodes, edges }: Group, measures: Measures, direction: Direction): Layout {
  const settings: GraphLabel = { rankdir: direction === 'right' ? 'LR' : 'TB', nodesep: 12, edgesep: 8, ranksep: 44 };
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>().setGraph(settings);
  // Dagre keeps its nodes in plain objects, where a bean called `constructor` would be no safe key.
  const keyOf = (id: string): string => `bean ${id}`;
  const boxes = nodes.map((node) => ({ node, box: { ...measures.node(node) } satisfies NodeLabel }));
  const routes = edges.map((edge): [GraphEdge, EdgeLabel] => [edge, { ...measures.label(edge), labelpos: 'c' }]);
  for (const { node, box } of boxes) graph.setNode(keyOf(node.id), box);
  for (const [edge, route] of routes) graph.setEdge(keyOf(edge.from), keyOf(edge.to), route);
  layout(graph);
  return {
    width: settings.width ?? 0,
    height: settings.height ?? 0,
    nodes: boxes.map(({ node, box }) => ({ node, width: box.width, height: box.height, centre: centreOf(box) })),
    edges: routes.map(([edge, route]) => ({
      edge,
      points: route.points ?? [],
      labelCentre: centreOf(route),
      onDemand: false,
    })),
  };
}

function moved(group: Layout, dx: number, dy: number): Layout {
  const move = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  return {
    ...group,
    nodes: group.nodes.map((node) => ({ ...node, centre: move(node.centre) })),
    edges: group.edges.map((edge) => ({ ...edge, points: edge.points.map(move), labelCentre: move(edge.labelCentre) })),
  };
}

/** Rows are filled up to `preferredWidth`, or the width of the widest group. */
function setInRows(groups: readonly Layout[], preferredWidth: number): Layout {
  const rowWidth = Math.max(preferredWidth - 2 * GAP, ...groups.map(({ width }) => width));
  const placed: Layout[] = [];
  let [x, y, width, height] = [GAP, GAP, GAP, GAP];
  for (const group of groups) {
    if (x + group.width > rowWidth + GAP) [x, y] = [GAP, height];
    placed.push(moved(group, x, y));
    x += group.width + GAP;
    width = Math.max(width, x);
    height = Math.max(height, y + group.height + GAP);
  }
  return { width, height, nodes: placed.flatMap(({ nodes }) => nodes), edges: placed.flatMap(({ edges }) => edges) };
}

function directEdge(edge: GraphEdge, from: Point, to: Point): PlacedEdge {
  const labelCentre = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  return { edge, points: [from, to], labelCentre, onDemand: true };
}

/** The middle of the side of a box that faces `point`. */
const sideFacing = (direction: Direction, { centre, width, height }: PlacedNode, point: Point = centre): Point =>
  direction === 'right'
    ? { x: centre.x + (point.x < centre.x ? -width : width) / 2, y: centre.y }
    : { x: centre.x, y: centre.y + (point.y < centre.y ? -height : height) / 2 };

/** Dagre ends an arrow anywhere on a box's border. Ending at the sides keeps it off the boxes of the same rank. */
function fromSideToSide(placed: PlacedEdge, from: PlacedNode, to: PlacedNode, direction: Direction): PlacedEdge {
  if (from === to) return placed;
  const { points } = placed;
  const [start, end] = [sideFacing(direction, from, points[1]), sideFacing(direction, to, points.at(-2))];
  return { ...placed, points: [start, ...points.slice(1, -1), end] };
}

export function layOut(graph: GraphResult, measures: Measures, preferredWidth: number, direction: Direction): Layout {
  const edges = mergeParallelEdges(graph.edges);
  const largestFirst = connectedGroups(graph.nodes, edgesAlwaysShown(graph.nodes.length, edges))
    .toSorted((a, b) => b.nodes.length - a.nodes.length)
    .map((group) => layOutGroup(group, measures, direction));
  const rows = setInRows(largestFirst, preferredWidth);
  const boxOf = new Map(rows.nodes.map((placed) => [placed.node.id, placed]));
  const routeOf = new Map(rows.edges.map((placed) => [placed.edge, placed]));
  const place = (edge: GraphEdge): PlacedEdge[] => {
    const [from, to] = [boxOf.get(edge.from), boxOf.get(edge.to)];
    return from && to
      ? [fromSideToSide(routeOf.get(edge) ?? directEdge(edge, from.centre, to.centre), from, to, direction)]
      : [];
  };
  return { ...rows, edges: edges.flatMap(place) };
}

/** The layout whose text is larger when all of it is in view. A panel beside an editor is tall and narrow. */
export function layOutToFit(graph: GraphResult, measures: Measures, area: Size): [Layout, Direction] {
  const scaleOf = ({ width, height }: Size): number => Math.min(1, area.width / width, area.height / height);
  const right = layOut(graph, measures, area.width, 'right');
  const down = scaleOf(right) * WORTH_TURNING < 1 ? layOut(graph, measures, area.width, 'down') : undefined;
  return down && scaleOf(down) > scaleOf(right) * WORTH_TURNING ? [down, 'down'] : [right, 'right'];
}
