/** "Compile", and the package that a compiled module needs. */
import { posix } from 'node:path';
import { commands, Disposable, Uri, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { COMPILE_PLANS_REQUEST, COMPILE_REQUEST } from '../../../server/src/lsp/protocol.js';
import type { CompilePlan, CompilePlans, CompileResult } from '../../../server/src/lsp/protocol.js';
import type { Overview } from './overview.js';
import { askForPath, exists } from './paths.js';
import { counted, explaining, plain, shortPathOf } from './wording.js';

const INSTALL_COMMAND = 'beanlens.installPackage';
const MESSAGE_MS = 5000;

async function confirmed(plans: readonly CompilePlan[]): Promise<CompilePlan[]> {
  const items = plans.map((plan) => ({ label: plain(plan.files.map(shortPathOf).join(', ')), plan }));
  const picked = items.length > 1 ? await window.showQuickPick(items, { title: 'Compile' }) : items[0];
  if (!picked) return [];
  const proposal = Uri.parse(picked.plan.out);
  const folder = workspace.getWorkspaceFolder(proposal)?.uri ?? Uri.joinPath(proposal, '..');
  const out = await askForPath(
    folder,
    posix.relative(folder.path, proposal.path),
    `Compile ${picked.label} to`,
    (uri) => (/\.[cm]?ts$/.test(uri.path) ? undefined : 'The name must end in .ts, .mts or .cts.'),
  );
  return out ? [{ ...picked.plan, out: out.toString() }] : [];
}

async function showFailure(client: LanguageClient, { message, causes }: CompileResult): Promise<void> {
  const actions = causes.length > 0 ? [`Show ${counted(causes.length, 'Cause')}`] : [];
  if (!(await window.showErrorMessage(plain(message), ...actions))) return;
  const items = causes.map(({ message: text, location }) => ({
    label: plain(`${shortPathOf(location.uri)}:${location.range.start.line + 1}`),
    detail: plain(text),
    location,
  }));
  const picked = items.length > 1 ? await window.showQuickPick(items, { matchOnDetail: true }) : items[0];
  const location = picked && client.protocol2CodeConverter.asLocation(picked.location);
  if (location) await window.showTextDocument(location.uri, { selection: location.range });
}

async function showSuccess({ message, lacksRuntime }: CompileResult, out: string, isNew: boolean): Promise<void> {
  if (lacksRuntime !== undefined) {
    const advice = `${message} It imports the package beanlens, which this project has not installed.`;
    if (await window.showWarningMessage(plain(advice), 'Install'))
      await commands.executeCommand(INSTALL_COMMAND, Uri.parse(lacksRuntime));
  } else if (!isNew) window.setStatusBarMessage(`$(check) ${plain(message)}`, MESSAGE_MS);
  else if (await window.showInformationMessage(plain(message), 'Open')) await window.showTextDocument(Uri.parse(out));
}

/** A menu passes the file that it was opened on. */
async function compile(client: LanguageClient, clicked: unknown): Promise<void> {
  const atHand = clicked instanceof Uri ? clicked : window.activeTextEditor?.document.uri;
  // The module must fit the files that will run with it.
  await workspace.saveAll(false);
  const uri = atHand && client.code2ProtocolConverter.asUri(atHand);
  const { plans, areNew } = await client.sendRequest<CompilePlans>(COMPILE_PLANS_REQUEST, { uri });
  if (plans.length === 0) throw new Error('There is no bean file of a TypeScript or JavaScript project to compile.');
  for (const plan of areNew ? await confirmed(plans) : plans) {
    const outcome = await client.sendRequest<CompileResult>(COMPILE_REQUEST, plan);
    void (outcome.result === 'failed' ? showFailure(client, outcome) : showSuccess(outcome, plan.out, areNew));
    if (outcome.result !== 'failed') await commands.executeCommand('setContext', 'beanlens.hasCompiled', true);
  }
}

async function chooseProject(overview: Overview): Promise<Uri | undefined> {
  const projects = overview.projects().filter(({ isCompiled }) => isCompiled);
  const folders =
    projects.length > 0
      ? projects.map(({ uri }) => Uri.parse(uri))
      : (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  if (folders.length === 0) throw new Error("Open a project's folder first.");
  const items = folders.map((uri) => ({ label: plain(uri.fsPath), uri }));
  return (items.length > 1 ? await window.showQuickPick(items, { title: 'Install beanlens in' }) : items[0])?.uri;
}

/** It types the command and leaves running it to the user, whose package manager may be another. */
async function installPackage(archive: Uri, project: Uri | undefined): Promise<void> {
  if (!project) return;
  const name = posix.basename(archive.path);
  const copy = Uri.joinPath(project, name);
  if (!(await exists(archive))) throw new Error('Only a packaged extension holds the npm package. Run npm pack.');
  // package.json will name the archive, and the extension's own folder goes with the next update.
  if (!(await exists(copy))) await workspace.fs.copy(archive, copy);
  const terminal = window.createTerminal({ name: 'Install beanlens', cwd: project });
  terminal.sendText(`npm install ./${name}`, false);
  terminal.show();
}

export const registerCompileCommands = (client: LanguageClient, overview: Overview, archive: Uri): Disposable =>
  Disposable.from(
    commands.registerCommand(
      'beanlens.compile',
      explaining((clicked) => compile(client, clicked)),
    ),
    commands.registerCommand(
      INSTALL_COMMAND,
      explaining(async (given) =>
        installPackage(archive, given instanceof Uri ? given : await chooseProject(overview)),
      ),
    ),
  );
