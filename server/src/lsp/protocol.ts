/** What the server and the VS Code extension say to each other beyond the standard protocol. */
import type { Location, Position } from 'vscode-languageserver';
import type { GraphEdge } from '../base/graph-edge.js';

/** Notification, server to client. */
export const STATUS_NOTIFICATION = 'beanlens/status';

export interface StatusParams {
  readonly state: 'loading' | 'ready' | 'failed';
  readonly message?: string;
}

/** Request, client to server. It answers `null` for a file that defines no beans. */
export const GRAPH_REQUEST = 'beanlens/graph';

export interface GraphParams {
  readonly uri: string;
  /** Asks for the neighbourhood of the bean at this place, instead of the whole file. */
  readonly position?: Position;
}

export interface GraphNode {
  readonly id: string;
  readonly name: string;
  readonly className?: string;
  /** `focus`: what was asked for. `missing`: a broken reference. `unverified`: something unseen may supply it. */
  readonly role: 'focus' | 'neighbour' | 'missing' | 'unverified';
  /** The definition, or the reference where there is none. */
  readonly location: Location;
}

export type { GraphEdge };

export interface GraphResult {
  readonly title: string;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

/** The command of every code lens. Its arguments are a URI, a position and the locations to list. */
export const SHOW_REFERENCES_COMMAND = 'beanlens.showReferences';
