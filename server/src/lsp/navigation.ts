import { DocumentHighlightKind, SymbolKind } from 'vscode-languageserver/node';
import type { DocumentSymbol, Location, LocationLink, SymbolInformation } from 'vscode-languageserver/node';
import { definitionAt, typeDefinitionAt, type Destinations } from '../features/navigation/definition.js';
import { graphOf } from '../features/graph.js';
import { hoverAt } from '../features/hover.js';
import { highlightsAt, referencesAt } from '../features/navigation/references.js';
import { uniquePlaces } from '../features/sites.js';
import { sourceReferencesAt } from '../features/navigation/source-side.js';
import { findBeans, outlineOf, type OutlineItem } from '../features/navigation/symbols.js';
import { markupOf } from './markup.js';
import { GRAPH_REQUEST, type GraphParams, type GraphResult } from './protocol.js';
import type { Session } from './session.js';

const MAX_WORKSPACE_SYMBOLS = 500;
const SYMBOL_KINDS: Readonly<Record<OutlineItem['kind'], SymbolKind>> = {
  bean: SymbolKind.Class,
  property: SymbolKind.Property,
  argument: SymbolKind.Constructor,
  import: SymbolKind.File,
  alias: SymbolKind.Variable,
};

function locationsOf(
  session: Session,
  found: Destinations | undefined,
  asLinks: boolean | undefined,
): Location[] | LocationLink[] {
  const locations = found?.places.map((place) => session.locationOf(place)) ?? [];
  if (!found || !asLinks) return locations;
  // Without it, an editor underlines only the word under the mouse, not all of `zoo.Pet`.
  const originSelectionRange = session.rangeOf(found.origin.file, found.origin);
  return locations.map(({ uri, range }) => ({
    originSelectionRange,
    targetUri: uri,
    targetRange: range,
    targetSelectionRange: range,
  }));
}

function symbolsOf(
  session: Session,
  path: string,
  outline: readonly OutlineItem[],
): DocumentSymbol[] | SymbolInformation[] {
  const nested = (item: OutlineItem): DocumentSymbol => ({
    name: item.name,
    detail: item.detail,
    kind: SYMBOL_KINDS[item.kind],
    range: session.rangeOf(path, {
      start: Math.min(item.start, item.selection.start),
      end: Math.max(item.end, item.selection.end),
    }),
    selectionRange: session.rangeOf(path, item.selection),
    children: item.children.map(nested),
  });
  const flat = (item: OutlineItem, containerName?: string): SymbolInformation[] => [
    {
      name: item.name,
      kind: SYMBOL_KINDS[item.kind],
      location: session.locationOf({ ...item, file: path }),
      containerName,
    },
    ...item.children.flatMap((child) => flat(child, item.name)),
  ];
  const isNested = session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  return isNested ? outline.map(nested) : outline.flatMap((item) => flat(item));
}

export function serveNavigation(session: Session): void {
  const { connection, service } = session;
  const abilities = (): NonNullable<Session['capabilities']['textDocument']> => session.capabilities.textDocument ?? {};

  connection.onHover((params) =>
    session.at(params, (analysis, path, offset) => {
      const hover = hoverAt(analysis, path, offset);
      return (
        hover && {
          contents: markupOf(hover.content, abilities().hover?.contentFormat),
          range: session.rangeOf(path, hover),
        }
      );
    }),
  );
  connection.onDefinition((params) =>
    locationsOf(session, session.at(params, definitionAt), abilities().definition?.linkSupport),
  );
  connection.onTypeDefinition((params) =>
    locationsOf(session, session.at(params, typeDefinitionAt), abilities().typeDefinition?.linkSupport),
  );
  connection.onReferences((params) =>
    session.at(params, (analysis, path, offset) => {
      const named = referencesAt(analysis, path, offset, params.context.includeDeclaration);
      // Any project of a monorepo may have beans of this file's classes.
      const uses =
        named.length === 0 && session.service.workspace.isSource(path)
          ? service.analyses().flatMap((any) => sourceReferencesAt(any, path, offset))
          : [];
      return uniquePlaces([...named, ...uses]).map((place) => session.locationOf(place));
    }),
  );
  connection.onDocumentHighlight((params) =>
    session.at(params, (analysis, path, offset) => {
      const highlights = session.service.workspace.isSource(path) ? [] : highlightsAt(analysis, path, offset);
      const kindOf = (isDeclaration: boolean): DocumentHighlightKind =>
        isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read;
      return highlights.length > 0
        ? highlights.map((place) => ({ range: session.rangeOf(path, place), kind: kindOf(place.isDeclaration) }))
        : undefined;
    }),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    session.about(textDocument, (analysis, path) => {
      const outline = outlineOf(analysis, path);
      return outline.length > 0 ? symbolsOf(session, path, outline) : undefined;
    }),
  );
  connection.onWorkspaceSymbol(({ query }) =>
    service
      .ask(() => service.analyses().flatMap((analysis) => findBeans(analysis, query)))
      .toSorted((a, b) => a.name.length - b.name.length)
      .slice(0, MAX_WORKSPACE_SYMBOLS)
      .map((found) => ({
        name: found.name,
        kind: SymbolKind.Class,
        containerName: found.detail,
        location: session.locationOf(found),
      })),
  );
  connection.onRequest(GRAPH_REQUEST, ({ uri, position }: GraphParams): GraphResult | null => {
    const graph = session.about({ uri }, (analysis, path) =>
      graphOf(analysis, path, position && session.linesOf(path).offsetAt(position)),
    );
    return graph
      ? { ...graph, nodes: graph.nodes.map(({ place, ...node }) => ({ ...node, location: session.locationOf(place) })) }
      : null;
  });
}
