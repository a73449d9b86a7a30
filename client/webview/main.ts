/** The script of the graph's page: it draws what the extension sends, and reports clicks. */
import type { GraphResult } from '../../server/src/lsp/protocol.js';
import type { PageMessage, ShowGraph } from '../src/graph/messages.js';
import { draw, textMeasures } from './drawing.js';
import { layOut, layOutToFit, type Direction } from './layout.js';
import { createViewport } from './viewport.js';

declare function acquireVsCodeApi(): { postMessage(message: PageMessage): void };

const ZOOM_STEP = 1.25;

function part<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no #${id}.`);
}

const extension = acquireVsCodeApi();
const area = part('viewport', HTMLElement);
const findBox = part('find', HTMLInputElement);
const summary = part('summary', HTMLElement);
const viewport = createViewport(area);
let drawnShape = '';
let drawnDirection: Direction = 'right';
let matchIndex = 0;

const all = (selector: string): SVGElement[] => [...area.querySelectorAll<SVGElement>(selector)];
const beanIdAt = ({ target }: Event): string | undefined =>
  target instanceof Element ? target.closest<SVGElement>('.bean')?.dataset.id : undefined;

function summarise({ nodes, edges }: GraphResult): string {
  const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  const beans = count(nodes.filter(({ role }) => role !== 'missing').length, 'bean');
  const broken = edges.filter((edge) => edge.broken).length;
  return broken > 0 ? `${beans}, ${count(broken, 'broken reference')}` : beans;
}

function markMatches(): SVGElement[] {
  const query = findBox.value.trim().toLowerCase();
  const matches = all('.bean').filter((bean) => {
    const nameAndClass = bean.querySelector('title')?.textContent ?? '';
    return bean.classList.toggle('match', query !== '' && nameAndClass.toLowerCase().includes(query));
  });
  findBox.classList.toggle('no-match', query !== '' && matches.length === 0);
  return matches;
}

function goToMatch(index: number): void {
  const matches = markMatches();
  matchIndex = index;
  if (matches.length > 0) viewport.showReadably(matches.at(index % matches.length));
}

function show({ graph, isRefresh }: ShowGraph): void {
  // Most edits only move definitions, which changes nothing in the picture.
  const shape = JSON.stringify(graph, (key, value: unknown) => (key === 'location' ? undefined : value));
  if (isRefresh && shape === drawnShape) return;
  drawnShape = shape;
  summary.textContent = summarise(graph);
  // An edit does not turn the picture.
  const [layout, direction] = isRefresh
    ? [layOut(graph, textMeasures(), area.clientWidth, drawnDirection), drawnDirection]
    : layOutToFit(graph, textMeasures(), { width: area.clientWidth, height: area.clientHeight });
  drawnDirection = direction;
  viewport.replace(draw(layout, direction));
  part('dense', HTMLElement).hidden = !layout.edges.some(({ onDemand }) => onDemand);
  markMatches();
  if (!isRefresh) viewport.fit();
}

function highlightReferences(event: Event): void {
  const id = beanIdAt(event);
  area.classList.toggle('tracing', id !== undefined);
  for (const reference of all('.reference')) {
    reference.classList.toggle('traced', reference.dataset.from === id || reference.dataset.to === id);
  }
}

function activate(event: MouseEvent | KeyboardEvent): void {
  const nodeId = beanIdAt(event);
  if (nodeId !== undefined) extension.postMessage({ kind: event.shiftKey ? 'explore' : 'open', nodeId });
}

area.addEventListener('click', activate);
area.addEventListener('keydown', (event) => event.key === 'Enter' && activate(event));
area.addEventListener('pointerover', highlightReferences);
area.addEventListener('pointerleave', highlightReferences);
area.addEventListener('focusin', highlightReferences);
findBox.addEventListener('input', () => goToMatch(0));
findBox.addEventListener(
  'keydown',
  ({ key, shiftKey }) => key === 'Enter' && goToMatch(matchIndex + (shiftKey ? -1 : 1)),
);
part('zoom-in', HTMLElement).addEventListener('click', () => viewport.zoomBy(ZOOM_STEP));
part('zoom-out', HTMLElement).addEventListener('click', () => viewport.zoomBy(1 / ZOOM_STEP));
part('fit', HTMLElement).addEventListener('click', () => viewport.fit());
window.addEventListener('message', ({ data }: MessageEvent<ShowGraph>) => show(data));
extension.postMessage({ kind: 'ready' });
