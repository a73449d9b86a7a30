/** What the server and the VS Code extension say to each other beyond the standard protocol. */
import type { Location, Position, Range, WorkspaceEdit } from 'vscode-languageserver';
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
  /** The type of what a factory makes. */
  readonly product?: string;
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

/** Request, client to server, answered once the workspace is checked. From then on the server says when to ask again. */
export const OVERVIEW_REQUEST = 'beanlens/overview';
export const OVERVIEW_CHANGED_NOTIFICATION = 'beanlens/overviewChanged';

export interface ContextOverview {
  readonly name: string;
  readonly parent?: string | undefined;
  /** `path` starts at the project's root. */
  readonly files: readonly { readonly uri: string; readonly path: string; readonly beanCount: number }[];
}

export interface ProjectOverview {
  readonly uri: string;
  readonly name: string;
  readonly isCompiled: boolean;
  readonly contexts: readonly ContextOverview[];
  /** The beans that have a class to check, and those among them whose class could not be. */
  readonly beanCount: number;
  readonly uncheckedCount: number;
}

/** Request, client to server, with the `uri` of a bean file. */
export const BEANS_REQUEST = 'beanlens/beans';

export interface BeanSummary {
  readonly name: string;
  readonly className?: string | undefined;
  /** Its name in the definition. */
  readonly location: Location;
  /** The whole definition. */
  readonly range: Range;
}

/** Request, client to server, with the `uri` of a project. */
export const UNCHECKED_REQUEST = 'beanlens/unchecked';

export interface UncheckedBean {
  readonly name: string;
  readonly reason: string;
  readonly location: Location;
}

/** Request, client to server, with the `uri` of a file to be made. It answers with the text for it. */
export const NEW_FILE_REQUEST = 'beanlens/newBeanFile';

/** Request, client to server. It fails with a message where the class cannot be added. */
export const ADD_BEAN_REQUEST = 'beanlens/addBean';

export interface AddBeanParams {
  /** The source file, and a place in or near the class. */
  readonly uri: string;
  readonly position: Position;
  /** The bean file. It can be left out where there is no choice. */
  readonly into?: string | undefined;
}

export type AddBeanResult =
  | { readonly className: string; readonly choices: readonly string[] }
  | { readonly beanName: string; readonly uri: string; readonly edit: WorkspaceEdit };

/** Request, client to server, with the `uri` of the file at hand, if there is one. */
export const COMPILE_PLANS_REQUEST = 'beanlens/compilePlans';

/** All are URIs. */
export interface CompilePlan {
  readonly files: readonly string[];
  readonly out: string;
}

export interface CompilePlans {
  readonly plans: readonly CompilePlan[];
  /** No module exists yet, so each `out` is a proposal. */
  readonly areNew: boolean;
}

/** Request, client to server, with a `CompilePlan`. It writes the module. */
export const COMPILE_REQUEST = 'beanlens/compile';

export interface CompileResult {
  readonly result: 'written' | 'current' | 'failed';
  readonly message: string;
  /** What is in the way, each where it is written. */
  readonly causes: readonly { readonly message: string; readonly location: Location }[];
  /** The project's folder, if the module will not find `beanlens/runtime` there. */
  readonly lacksRuntime?: string | undefined;
}

/** The server's command, whose argument is the URI of a generated module. */
export const RECOMPILE_COMMAND = 'beanlens.recompileModule';
export const STALE_MODULE_CODE = 'stale-module';
