/** What the extension and the graph's page say to each other. */
import type { GraphResult } from '../../../server/src/lsp/protocol.js';

export interface ShowGraph {
  readonly graph: GraphResult;
  /** The same graph after an edit: the page keeps its zoom and scroll position. */
  readonly isRefresh: boolean;
}

export type PageMessage = { readonly kind: 'ready' } | { readonly kind: 'open' | 'explore'; readonly nodeId: string };
