import assert from 'node:assert/strict';
import { layOut, layOutToFit, type Layout } from '../../client/webview/layout.js';
import type { GraphEdge, GraphNode } from '../../server/src/lsp/protocol.js';

const start = { line: 0, character: 0 };
const location = { uri: 'file:///beans.xml', range: { start, end: start } };
const bean = (id: string): GraphNode => ({ id, name: id, role: 'focus', location });
const edge = (from: string, to: string, label = 'p', broken = false): GraphEdge => ({ from, to, label, broken });
const measures = { node: () => ({ width: 100, height: 40 }), label: () => ({ width: 30, height: 14 }) };
const place = (ids: string[], edges: GraphEdge[]) =>
  layOut({ title: '', nodes: ids.map(bean), edges }, measures, 800, 'right');

const centres = ({ nodes }: Layout) => nodes.map(({ node, centre }) => ({ id: node.id, ...centre }));

describe('the layout of the bean graph', () => {
  it('puts a bean to the left of what it refers to, whatever they are called', () => {
    const layout = place(
      ['__proto__', 'constructor', 'a'],
      [edge('a', 'constructor'), edge('constructor', '__proto__')],
    );
    const leftToRight = centres(layout).toSorted((a, b) => a.x - b.x);
    assert.deepEqual(
      leftToRight.map(({ id }) => id),
      ['a', 'constructor', '__proto__'],
    );
  });

  it('turns a chain downwards in a narrow panel, and leaves it where it fits or would gain nothing', () => {
    const chain = {
      title: '',
      nodes: ['a', 'b', 'c', 'd'].map(bean),
      edges: [edge('a', 'b'), edge('b', 'c'), edge('c', 'd')],
    };
    const [narrow, direction] = layOutToFit(chain, measures, { width: 300, height: 700 });
    assert.equal(direction, 'down');
    assert(narrow.width <= 300 && narrow.height <= 700);
    const [a] = centres(narrow);
    assert.deepEqual(narrow.edges[0].points[0], { x: a.x, y: a.y + 20 });
    assert.equal(layOutToFit(chain, measures, { width: 900, height: 700 })[1], 'right');
    assert.equal(layOutToFit(chain, measures, { width: 300, height: 100 })[1], 'right');
  });

  it('sets unconnected beans in rows that fit the page', () => {
    const layout = place(
      Array.from({ length: 60 }, (_, index) => `b${index}`),
      [],
    );
    assert(layout.width <= 800);
    assert.equal(new Set(centres(layout).map(({ y }) => y)).size, 10);
  });

  it('draws one arrow for several references between two beans', () => {
    const { edges } = place(['a', 'b'], [edge('a', 'b', 'x'), edge('a', 'b', 'y', true), edge('a', 'b', 'x')]);
    assert.deepEqual(
      edges.map((placed) => placed.edge),
      [edge('a', 'b', 'x, y', true)],
    );
  });

  it('shows one arrow into each bean of a dense graph, every broken one, and the others on demand', () => {
    const [users, used] = [['a', 'b', 'c', 'd', 'e'], Array.from({ length: 30 }, (_, index) => `b${index}`)];
    const references = users.flatMap((from) => [...used.map((to) => edge(from, to)), edge(from, 'gone', 'p', true)]);
    const { edges } = place([...users, ...used, 'gone'], references);
    assert.equal(edges.length, references.length);
    assert.deepEqual(
      edges.filter(({ onDemand }) => !onDemand).map((placed) => placed.edge),
      references.filter(({ from, broken }) => from === 'a' || broken),
    );
  });

  it('lets no boxes overlap among hubs, chains, cycles and self-references', () => {
    const ids = Array.from({ length: 300 }, (_, index) => `b${index}`);
    const edges = ids.slice(0, 250).map((id, index) => edge(id, `b${index % 3 === 0 ? 0 : (index * 7) % 250}`));
    const boxes = centres(place(ids, edges));
    assert.equal(boxes.length, 300);
    for (const a of boxes) {
      const touching = boxes.filter((b) => Math.abs(a.x - b.x) < 100 && Math.abs(a.y - b.y) < 40);
      assert.deepEqual(touching, [a]);
    }
  });
});
