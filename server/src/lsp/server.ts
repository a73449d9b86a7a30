/** The language server: its life cycle, and the flow of changes into the service. */
import { CodeActionKind, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node';
import type { ClientCapabilities, Connection, ServerCapabilities } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Service } from '../service/service.js';
import { productVersion } from '../languages/typescript/installation.js';
import { BackgroundChecker } from './checker.js';
import { complete, TRIGGER_CHARACTERS } from './completion.js';
import { refreshDecorations, serveDecorations, TOKEN_LEGEND } from './decorations.js';
import { serveEditing } from './editing.js';
import { serveRefusals } from './life-cycle.js';
import { serveNavigation } from './navigation.js';
import { addBeanActions, serveAuthoring } from './project/authoring.js';
import { Compiling } from './project/compiling.js';
import { serveOverview } from './project/overview.js';
import { RECOMPILE_COMMAND } from './protocol.js';
import { Session, type Settings } from './session.js';
import { pathOf } from './uris.js';
import { Watching } from './watching.js';

function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
    hoverProvider: true,
    definitionProvider: true,
    typeDefinitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: { label: 'Beans' },
    workspaceSymbolProvider: true,
    documentLinkProvider: {},
    codeLensProvider: {},
    inlayHintProvider: true,
    semanticTokensProvider: { legend: TOKEN_LEGEND, full: true },
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    // A bare command could not carry an edit.
    ...(textDocument?.codeAction?.codeActionLiteralSupport && {
      codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Refactor] },
    }),
    executeCommandProvider: { commands: [RECOMPILE_COMMAND] },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { willRename: { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] } },
    },
  };
}

const valueAt = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce(
    (inner, key): unknown => (typeof inner === 'object' && inner !== null ? Reflect.get(inner, key) : undefined),
    value,
  );

const settingsOf = (section: unknown): Settings => ({
  hasCodeLenses: valueAt(section, 'codeLens', 'enabled') !== false,
  hasInlayHints: valueAt(section, 'inlayHints', 'enabled') !== false,
  compilesOnSave: valueAt(section, 'compile', 'onSave') === true,
});

export function serve(connection: Connection, service: Service): void {
  const { workspace } = service;
  const session = new Session(connection, service);
  const documents = new TextDocuments(TextDocument);
  const noteDiskChanges = (paths: readonly string[]): void => {
    workspace.noteDiskChanges(paths);
    compiling.noteDiskChanges(paths);
    checker.schedule();
  };
  const compiling = new Compiling(session, noteDiskChanges);
  const announceOverview = serveOverview(session, () => checker.settled());
  const watching = new Watching(session, noteDiskChanges);
  const checker = new BackgroundChecker(session, {
    onBeanFiles: () => watching.watchTheRest(),
    onChecked() {
      if (service.hasBeanFiles()) {
        watching.watchTheRest();
        refreshDecorations(session);
      }
      announceOverview();
      compiling.compareSoon();
    },
  });

  function setBuffer(uri: string, text: string | undefined): void {
    const path = pathOf(uri);
    if (path === undefined) return;
    // Until something watches, the disk may have changed unseen.
    if (!watching.isWatchingFolders && !workspace.files.buffers.has(path))
      for (const folder of session.uris.folders) workspace.rescan(folder);
    session.uris.setDocument(path, text === undefined ? undefined : uri);
    workspace.setBuffer(path, text);
    checker.schedule(path);
  }

  function applySettings(section: unknown): void {
    const before = JSON.stringify(session.settings);
    session.settings = settingsOf(section);
    if (JSON.stringify(session.settings) !== before) refreshDecorations(session);
  }

  const pullSettings = (): void => void connection.workspace.getConfiguration('beanlens').then(applySettings, () => {});

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    const command = valueAt(initializationOptions, 'triggerSuggestCommand');
    session.capabilities = capabilities;
    session.triggerSuggestCommand = typeof command === 'string' ? command : undefined;
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : []))
      session.uris.setFolder(uri, true);
    workspace.setFolders(session.uris.folders);
    return { capabilities: capabilitiesFor(capabilities), serverInfo: { name: 'Beanlens', version: productVersion() } };
  });
  connection.onInitialized(() => {
    watching.askClient();
    if (session.capabilities.workspace?.configuration) pullSettings();
    if (session.capabilities.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const { uri } of removed) session.uris.setFolder(uri, false);
        for (const { uri } of added) session.uris.setFolder(uri, true);
        workspace.setFolders(session.uris.folders);
        for (const folder of added.flatMap(({ uri }) => pathOf(uri) ?? [])) workspace.rescan(folder);
        checker.schedule();
      });
    }
    checker.schedule();
  });
  connection.onDidChangeConfiguration(({ settings }) =>
    session.capabilities.workspace?.configuration ? pullSettings() : applySettings(valueAt(settings, 'beanlens')),
  );
  connection.onDidChangeWatchedFiles(({ changes }) => noteDiskChanges(changes.flatMap(({ uri }) => pathOf(uri) ?? [])));
  connection.onShutdown(() => {
    checker.stop();
    compiling.stop();
    watching.stop();
    service.dispose();
  });
  documents.onDidChangeContent(({ document }) => setBuffer(document.uri, document.getText()));
  documents.onDidClose(({ document }) => setBuffer(document.uri, undefined));
  documents.onDidSave(({ document }) => {
    noteDiskChanges([pathOf(document.uri) ?? []].flat());
    compiling.noteSave();
  });
  session.onCompilerReplaced = () => checker.schedule();

  connection.onCompletion((params) => complete(session, params));
  serveRefusals(connection);
  serveNavigation(session);
  serveEditing(session, (params) => [...compiling.fixesFor(params), ...addBeanActions(session, params)]);
  serveAuthoring(session);
  serveDecorations(session, () => checker.settled());
  documents.listen(connection);
  connection.listen();
}
