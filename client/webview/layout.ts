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
}

/** Beans joined by references. Their coordinates count from the group's `origin`. */
export interface PlacedGroup extends Size {
  readonly origin: Point;
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly PlacedEdge[];
}

export interface Layout extends Size {
  readonly groups: readonly PlacedGroup[];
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

function connectedGroups({ nodes, edges }: GraphResult): Group[] {
  const groupOf = new Map<string, Group>(nodes.map((node) => [node.id, { nodes: [node], edges: [] }]));
  for (const edge of mergeParallelEdges(edges)) {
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

function layOutGroup({ nodes, edges }: Group, measures: Measures): Omit<PlacedGroup, 'origin'> {
  const settings: GraphLabel = { rankdir: 'LR', nodesep: 12, edgesep: 8, ranksep: 44 };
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
    edges: routes.map(([edge, route]) => ({ edge, points: route.points ?? [], labelCentre: centreOf(route) })),
  };
}

/** Rows are filled up to `preferredWidth`, or the width of the widest group. The largest groups come first. */
export function layOut(graph: GraphResult, measures: Measures, preferredWidth: number): Layout {
  const unplaced = connectedGroups(graph)
    .toSorted((a, b) => b.nodes.length - a.nodes.length)
    .map((group) => layOutGroup(group, measures));
  const rowWidth = Math.max(preferredWidth - 2 * GAP, ...unplaced.map(({ width }) => width));
  const groups: PlacedGroup[] = [];
  let [x, y, width, height] = [GAP, GAP, GAP, GAP];
  for (const group of unplaced) {
    if (x + group.width > rowWidth + GAP) [x, y] = [GAP, height];
    groups.push({ ...group, origin: { x, y } });
    x += group.width + GAP;
    width = Math.max(width, x);
    height = Math.max(height, y + group.height + GAP);
  }
  return { groups, width, height };
}
