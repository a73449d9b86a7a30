import { Disposable, languages, Uri, ViewColumn, window, workspace, type TextDocumentChangeEvent } from 'vscode';
import type { LanguageClient, Location } from 'vscode-languageclient/node';
import { GRAPH_REQUEST, type GraphParams, type GraphResult } from '../../../server/src/lsp/protocol.js';
import { mayDefineBeans } from '../documents.js';
import type { PageMessage, ShowGraph } from './messages.js';
import { graphPage } from './page.js';

const REFRESH_DELAY_MS = 400;

/** What was asked for, and the server's answer. */
export interface GraphView {
  readonly params: GraphParams;
  readonly graph: GraphResult;
}

export interface GraphPanel {
  show(view: GraphView): void;
  dispose(): void;
}

export async function requestGraph(client: LanguageClient, params: GraphParams): Promise<GraphView | undefined> {
  const graph = await client.sendRequest<GraphResult | null>(GRAPH_REQUEST, params);
  return graph ? { params, graph } : undefined;
}

/** Keeps a neighbourhood on its bean while lines come and go above it. */
function followEdit(params: GraphParams, { document, contentChanges }: TextDocumentChangeEvent): GraphParams {
  if (!params.position || Uri.parse(params.uri).toString() !== document.uri.toString()) return params;
  let { line } = params.position;
  for (const { range, text } of contentChanges) {
    const isAbove = range.end.isBeforeOrEqual(range.end.with(line, params.position.character));
    if (isAbove) line += text.split('\n').length - 1 - (range.end.line - range.start.line);
  }
  return { ...params, position: { ...params.position, line } };
}

async function openBesideGraph(client: LanguageClient, location: Location, graphColumn?: ViewColumn): Promise<void> {
  const { uri, range } = client.protocol2CodeConverter.asLocation(location);
  const textColumn = window.visibleTextEditors.find((editor) => editor.viewColumn)?.viewColumn;
  const viewColumn = textColumn ?? (graphColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One);
  await window.showTextDocument(uri, { selection: range.with({ end: range.start }), viewColumn });
}

/** Opens the webview, and keeps it in step with edits until it is closed. */
export function openGraphPanel(client: LanguageClient, assets: Uri, first: GraphView, onClose: () => void): GraphPanel {
  const panel = window.createWebviewPanel(
    'beanlens.graph',
    'Bean Graph',
    { viewColumn: ViewColumn.Beside, preserveFocus: true },
    { enableScripts: true, localResourceRoots: [assets], retainContextWhenHidden: true },
  );
  let view = first;
  let isOpen = true;
  let refreshTimer: NodeJS.Timeout | undefined;

  const reportFailure = (error: unknown): void => client.error('The bean graph could not be updated.', error, false);

  function display(next: GraphView, isRefresh: boolean): void {
    if (!isOpen) return;
    view = next;
    panel.title = `Bean Graph: ${view.graph.title}`;
    void panel.webview.postMessage({ graph: view.graph, isRefresh } satisfies ShowGraph);
  }

  async function refresh(): Promise<void> {
    const { params } = view;
    const next = await requestGraph(client, params);
    if (params === view.params) display(next ?? { params, graph: { ...view.graph, nodes: [], edges: [] } }, true);
  }

  function refreshSoon(): void {
    clearTimeout(refreshTimer);
    if (panel.visible) refreshTimer = setTimeout(() => void refresh().catch(reportFailure), REFRESH_DELAY_MS);
  }

  async function receive(message: PageMessage): Promise<void> {
    if (message.kind === 'ready') return display(view, false);
    const location = view.graph.nodes.find(({ id }) => id === message.nodeId)?.location;
    if (!location) return;
    if (message.kind === 'open') return openBesideGraph(client, location, panel.viewColumn);
    const next = await requestGraph(client, { uri: location.uri, position: location.range.start });
    if (next) display(next, false);
  }

  const listeners = Disposable.from(
    panel.webview.onDidReceiveMessage((message: PageMessage) => receive(message).catch(reportFailure)),
    panel.onDidChangeViewState(refreshSoon),
    languages.onDidChangeDiagnostics(refreshSoon),
    workspace.onDidChangeTextDocument((event) => {
      if (!mayDefineBeans(event.document)) return;
      view = { ...view, params: followEdit(view.params, event) };
      refreshSoon();
    }),
  );
  panel.onDidDispose(() => {
    isOpen = false;
    clearTimeout(refreshTimer);
    listeners.dispose();
    onClose();
  });
  panel.webview.html = graphPage(panel.webview, assets);

  return {
    show(next) {
      display(next, false);
      panel.reveal(undefined, true);
    },
    dispose: () => void panel.dispose(),
  };
}
