/** What the request handlers share: the service, the client's abilities, and translation between the two. */
import type { ClientCapabilities, Connection, Location, Position, Range } from 'vscode-languageserver/node';
import type { CreateFile, TextDocumentEdit, TextDocumentIdentifier, WorkspaceEdit } from 'vscode-languageserver/node';
import type { Edit } from '../features/edits.js';
import type { Analysis } from '../resolve/analysis.js';
import type { Service } from '../service/service.js';
import { addTo } from '../base/collections.js';
import { indexLines, type Lines } from '../base/lines.js';
import type { Place, Span } from '../base/text.js';
import { pathOf, Uris } from './uris.js';

export interface Settings {
  readonly hasCodeLenses: boolean;
  readonly hasInlayHints: boolean;
  readonly compilesOnSave: boolean;
}

export class Session {
  readonly uris = new Uris();
  capabilities: ClientCapabilities = {};
  /** The client's command that opens the completion list again. */
  triggerSuggestCommand: string | undefined;
  settings: Settings = { hasCodeLenses: true, hasInlayHints: true, compilesOnSave: false };
  onCompilerReplaced: () => void = () => {};

  constructor(
    readonly connection: Connection,
    readonly service: Service,
  ) {}

  /** Answers a question about a document; `undefined` where it is not a file or is excluded. */
  about<T>({ uri }: TextDocumentIdentifier, question: (analysis: Analysis, path: string) => T): T | undefined {
    const { service } = this;
    const path = pathOf(uri);
    if (path === undefined || service.workspace.isExcluded(path)) return undefined;
    const { version } = service;
    const answer = service.ask(() => question(service.analysisFor(path), path));
    if (service.version !== version) this.onCompilerReplaced();
    return answer;
  }

  at<T>(
    params: { textDocument: TextDocumentIdentifier; position: Position },
    question: (analysis: Analysis, path: string, offset: number) => T,
  ): T | undefined {
    return this.about(params.textDocument, (analysis, path) =>
      question(analysis, path, this.linesOf(path).offsetAt(params.position)),
    );
  }

  linesOf(path: string): Lines {
    return this.service.workspace.document(path)?.lines() ?? indexLines('');
  }

  rangeOf(path: string, { start, end }: Span): Range {
    const lines = this.linesOf(path);
    return { start: lines.positionAt(start), end: lines.positionAt(end) };
  }

  spanOf(path: string, { start, end }: Range): Span {
    const lines = this.linesOf(path);
    return { start: lines.offsetAt(start), end: lines.offsetAt(end) };
  }

  locationOf(place: Place): Location {
    return { uri: this.uris.uriOf(place.file), range: this.rangeOf(place.file, place) };
  }

  canApply(edits: readonly Edit[]): boolean {
    const { documentChanges, resourceOperations } = this.capabilities.workspace?.workspaceEdit ?? {};
    return (
      !edits.some(({ createsFile }) => createsFile) ||
      (documentChanges === true && resourceOperations?.includes('create') === true)
    );
  }

  workspaceEditOf(edits: readonly Edit[]): WorkspaceEdit {
    const byUri = new Map<string, { range: Range; newText: string }[]>();
    for (const edit of edits)
      addTo(byUri, this.uris.uriOf(edit.file), { range: this.rangeOf(edit.file, edit), newText: edit.text });
    const created = edits
      .filter(({ createsFile }) => createsFile)
      .map(({ file }): CreateFile => ({ kind: 'create', uri: this.uris.uriOf(file) }));
    if (created.length === 0) return { changes: Object.fromEntries(byUri) };
    const changed = [...byUri].map(([uri, own]): TextDocumentEdit => ({
      textDocument: { uri, version: null },
      edits: own,
    }));
    return { documentChanges: [...created, ...changed] };
  }
}
