/** What a client needs to list the workspace's beans, and to say how many were checked. */
import type { TextDocumentIdentifier } from 'vscode-languageserver/node';
import { unique } from '../../base/collections.js';
import { fileNameOf, relativePath } from '../../base/paths.js';
import { placeOf } from '../../base/text.js';
import { beansOfFile, classNameOf } from '../../features/graph.js';
import { contextsIn } from '../../features/project/contents.js';
import { coverageOf, type Coverage } from '../../features/project/coverage.js';
import type { Analysis } from '../../resolve/analysis.js';
import { BEANS_REQUEST, OVERVIEW_CHANGED_NOTIFICATION, OVERVIEW_REQUEST, UNCHECKED_REQUEST } from '../protocol.js';
import type { BeanSummary, ProjectOverview, UncheckedBean } from '../protocol.js';
import type { Session } from '../session.js';
import { pathOf } from '../uris.js';

const rootOf = ({ configuration }: Analysis): string => configuration.projectFiles.project.root;

function coverageOfProject({ service: { workspace } }: Session, analysis: Analysis): Coverage {
  const paths = unique(contextsIn(analysis).flatMap(({ files }) => files));
  return coverageOf(
    analysis,
    paths.filter((path) => workspace.isReported(path)),
  );
}

function overviewOf(session: Session, analysis: Analysis): ProjectOverview {
  const root = rootOf(analysis);
  const { total, unchecked } = coverageOfProject(session, analysis);
  return {
    uri: session.uris.uriOf(root),
    name: fileNameOf(root),
    isCompiled: analysis.conventions.isCompiled,
    contexts: contextsIn(analysis).map(({ files, ...context }) => ({
      ...context,
      files: files.map((path) => ({
        uri: session.uris.uriOf(path),
        path: relativePath(root, path),
        beanCount: beansOfFile(analysis, path).length,
      })),
    })),
    beanCount: total,
    uncheckedCount: unchecked.length,
  };
}

/** Gives the function to call after each check. */
export function serveOverview(session: Session, settled: () => Promise<void>): () => void {
  const { connection, service } = session;
  let isWanted = false;

  connection.onRequest(OVERVIEW_REQUEST, async (): Promise<ProjectOverview[]> => {
    await settled();
    isWanted = true;
    return service
      .ask(() => service.analyses().map((analysis) => overviewOf(session, analysis)))
      .filter(({ contexts }) => contexts.length > 0);
  });
  connection.onRequest(
    BEANS_REQUEST,
    (document: TextDocumentIdentifier): BeanSummary[] =>
      session.about(document, (analysis, path) =>
        beansOfFile(analysis, path).map((target) => ({
          name: target.bean.name,
          className: classNameOf(analysis, target),
          location: session.locationOf(placeOf(path, target.bean.anchor)),
          range: session.rangeOf(path, target.bean),
        })),
      ) ?? [],
  );
  connection.onRequest(UNCHECKED_REQUEST, ({ uri }: TextDocumentIdentifier): UncheckedBean[] =>
    service
      .ask(() =>
        service
          .analyses()
          .filter((analysis) => rootOf(analysis) === pathOf(uri))
          .flatMap((analysis) => coverageOfProject(session, analysis).unchecked),
      )
      .map(({ name, reason, ...place }) => ({ name, reason, location: session.locationOf(place) })),
  );
  return () => void (isWanted && connection.sendNotification(OVERVIEW_CHANGED_NOTIFICATION));
}
