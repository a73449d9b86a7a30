import type { Pausing } from './pausing.js';

const NODES_PER_PAUSE = 50;

interface Visit<Node, Edge> {
  readonly node: Node;
  readonly edges: readonly Edge[];
  readonly caller: Visit<Node, Edge> | undefined;
  readonly order: number;
  lowest: number;
  nextEdge: number;
  isOpen: boolean;
  hasLoop: boolean;
}

/**
 * Tarjan's strongly connected components that hold a cycle, without recursion: a chain may be of any length.
 * An edge without an end does not count.
 */
export function* cyclicComponentsOf<Node, Edge>(
  nodes: Iterable<Node>,
  edgesOf: (node: Node) => readonly Edge[],
  endOf: (edge: Edge) => Node | undefined,
): Pausing<Node[][]> {
  const visits = new Map<Node, Visit<Node, Edge>>();
  const open: Visit<Node, Edge>[] = [];
  const components: Node[][] = [];

  function enter(node: Node, caller?: Visit<Node, Edge>): Visit<Node, Edge> {
    const order = visits.size;
    const visit = {
      node,
      edges: edgesOf(node),
      caller,
      order,
      lowest: order,
      nextEdge: 0,
      isOpen: true,
      hasLoop: false,
    };
    visits.set(node, visit);
    open.push(visit);
    return visit;
  }

  function leave(visit: Visit<Node, Edge>): void {
    if (visit.caller) visit.caller.lowest = Math.min(visit.caller.lowest, visit.lowest);
    if (visit.lowest < visit.order) return;
    const first = open.lastIndexOf(visit);
    if (visit.hasLoop || first < open.length - 1) components.push(open.slice(first).map(({ node }) => node));
    for (let member; open.length > first && (member = open.pop());) member.isOpen = false;
  }

  let nextPause = NODES_PER_PAUSE;
  for (const root of nodes) {
    for (let visit = visits.has(root) ? undefined : enter(root); visit;) {
      if (visits.size >= nextPause) {
        nextPause += NODES_PER_PAUSE;
        yield;
      }
      const edge = visit.edges[visit.nextEdge++];
      const end = edge === undefined ? undefined : endOf(edge);
      const reached = end === undefined ? undefined : visits.get(end);
      if (edge === undefined) {
        leave(visit);
        visit = visit.caller;
      } else if (end !== undefined && !reached) visit = enter(end, visit);
      else if (reached?.isOpen) {
        visit.lowest = Math.min(visit.lowest, reached.order);
        visit.hasLoop ||= reached === visit;
      }
    }
  }
  return components;
}
