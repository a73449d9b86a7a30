/** New bean files, and new beans. */
import { CodeActionKind, CodeActionTriggerKind, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import type { CodeAction, CodeActionParams, TextDocumentIdentifier } from 'vscode-languageserver/node';
import { relativePath } from '../../base/paths.js';
import { addBean, beanFilesFor, classNear } from '../../features/project/add-bean.js';
import { newBeanFile } from '../../features/project/new-bean-file.js';
import type { Analysis } from '../../resolve/analysis.js';
import { ADD_BEAN_REQUEST, NEW_FILE_REQUEST, type AddBeanParams, type AddBeanResult } from '../protocol.js';
import type { Session } from '../session.js';
import { pathOf } from '../uris.js';

const MAX_FILES_OFFERED = 5;

const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

/** Only when the user asks, as editors also do at every move of the cursor. */
export function addBeanActions(session: Session, { textDocument, range, context }: CodeActionParams): CodeAction[] {
  const isWanted = context.only?.some((kind) => CodeActionKind.Refactor.startsWith(kind)) ?? true;
  if (!isWanted || context.triggerKind === CodeActionTriggerKind.Automatic) return [];
  const actions = session.at({ textDocument, position: range.start }, (analysis, path, offset) => {
    const found = analysis.language.isSource(path) ? classNear(analysis, path, offset) : undefined;
    if (!found || session.rangeOf(path, found.place).start.line !== range.start.line || found.target.obstacle())
      return [];
    const { root } = analysis.configuration.projectFiles.project;
    return beanFilesFor(analysis, path)
      .slice(0, MAX_FILES_OFFERED)
      .flatMap((file) => addBean(analysis, found, file) ?? [])
      .filter(({ edit }) => session.canApply([edit]))
      .map(({ edit }) => ({
        title: `Add as Bean to ${relativePath(root, edit.file)}`,
        kind: CodeActionKind.Refactor,
        edit: session.workspaceEditOf([edit]),
      }));
  });
  return actions ?? [];
}

function answerAddBean(
  session: Session,
  analysis: Analysis,
  path: string,
  offset: number,
  into?: string,
): AddBeanResult {
  if (!analysis.hasTypes) throw refusal("The project's classes cannot be read. The Problems view says why.");
  const found = analysis.language.isSource(path) ? classNear(analysis, path, offset) : undefined;
  if (!found) throw refusal('This file has no class that a bean file could name. Is it exported, and in the project?');
  const { className } = found.target;
  if (found.target.obstacle()) throw refusal(`'${className}' is abstract, or has no public constructor.`);
  const files = beanFilesFor(analysis, path).filter((file) => into === undefined || file === pathOf(into));
  const [file, other] = files;
  if (file === undefined) throw refusal(`There is no bean file to add '${className}' to. Make one first.`);
  if (other !== undefined) return { className, choices: files.map((one) => session.uris.uriOf(one)) };
  const added = addBean(analysis, found, file);
  if (!added) throw refusal(`That bean file cannot name '${className}'.`);
  return { beanName: added.beanName, uri: session.uris.uriOf(file), edit: session.workspaceEditOf([added.edit]) };
}

export function serveAuthoring(session: Session): void {
  const { connection, service } = session;

  connection.onRequest(NEW_FILE_REQUEST, ({ uri }: TextDocumentIdentifier): string => {
    const path = pathOf(uri);
    if (path === undefined) throw refusal('A bean file must be on a disk.');
    return newBeanFile(service.workspace.projectOf(path).language.conventions);
  });
  connection.onRequest<AddBeanResult, void>(
    ADD_BEAN_REQUEST,
    ({ uri, position, into }: AddBeanParams): AddBeanResult => {
      const answer = session.at({ textDocument: { uri }, position }, (analysis, path, offset) =>
        answerAddBean(session, analysis, path, offset, into),
      );
      if (!answer) throw refusal('This file is not saved in a project, or beanlens.json excludes it.');
      return answer;
    },
  );
}
