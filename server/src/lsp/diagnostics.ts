/** Publishes each file's diagnostics when they change, and withdraws those of files that are no longer ours. */
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as ClientDiagnostic } from 'vscode-languageserver/node';
import type { Diagnostic } from '../checks/diagnostic.js';
import type { Session } from './session.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

export function toClientDiagnostic(session: Session, found: Diagnostic): ClientDiagnostic {
  const { relatedInformation, tagSupport } = session.capabilities.textDocument?.publishDiagnostics ?? {};
  const related = relatedInformation
    ? found.related?.map((place) => ({ location: session.locationOf(place), message: place.message }))
    : undefined;
  return {
    range: session.rangeOf(found.file, found),
    severity: SEVERITIES[found.severity],
    code: found.code,
    source: 'beanlens',
    message: found.message,
    ...(related && { relatedInformation: related }),
    ...(found.code === 'deprecated' &&
      tagSupport?.valueSet.includes(DiagnosticTag.Deprecated) && { tags: [DiagnosticTag.Deprecated] }),
  };
}

export class Publisher {
  readonly #shown = new Map<string, { readonly uri: string; readonly json: string }>();

  constructor(private readonly session: Session) {}

  publish(path: string, found: readonly Diagnostic[]): void {
    const { session } = this;
    const diagnostics = found.map((one) => toClientDiagnostic(session, one));
    const [uri, json, shown] = [session.uris.uriOf(path), JSON.stringify(diagnostics), this.#shown.get(path)];
    if (shown && shown.uri !== uri) this.#send(shown.uri, []);
    // An editor moves an open file's marks along with the text, so the same answer may still correct them.
    const isOpen = session.service.workspace.files.buffers.has(path) && !session.service.workspace.isSource(path);
    if (isOpen || json !== (shown?.uri === uri ? shown.json : '[]')) this.#send(uri, diagnostics);
    if (diagnostics.length > 0) this.#shown.set(path, { uri, json });
    else this.#shown.delete(path);
  }

  withdrawAllBut(paths: ReadonlySet<string>): void {
    for (const [path, { uri }] of this.#shown) {
      if (paths.has(path)) continue;
      this.#shown.delete(path);
      this.#send(uri, []);
    }
  }

  #send(uri: string, diagnostics: ClientDiagnostic[]): void {
    void this.session.connection.sendDiagnostics({ uri, diagnostics });
  }
}
