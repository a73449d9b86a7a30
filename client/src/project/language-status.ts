/** What the status bar's language item says in a bean file: how much is checked, and whether a module is stale. */
import { commands, Disposable, languages, LanguageStatusSeverity, Uri, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { RECOMPILE_COMMAND, STALE_MODULE_CODE, UNCHECKED_REQUEST } from '../../../server/src/lsp/protocol.js';
import type { ProjectOverview, UncheckedBean } from '../../../server/src/lsp/protocol.js';
import { keyOf, type Overview } from './overview.js';
import { counted, explaining, plain, shortPathOf } from './wording.js';

const SHOW_UNCHECKED_COMMAND = 'beanlens.showUnchecked';
const ANY_FILE = { scheme: 'file' };

async function pickUnchecked(client: LanguageClient, projects: readonly ProjectOverview[]): Promise<void> {
  const lists = projects.map(({ uri }) => client.sendRequest<UncheckedBean[]>(UNCHECKED_REQUEST, { uri }));
  const items = (await Promise.all(lists)).flat().map(({ name, reason, location }) => ({
    label: plain(name),
    description: plain(`${shortPathOf(location.uri)}:${location.range.start.line + 1}`),
    detail: plain(reason),
    location,
  }));
  if (items.length === 0) return void window.showInformationMessage('No bean has a class that went unchecked.');
  const title = `${counted(items.length, 'bean')} whose class was not checked`;
  const picked = await window.showQuickPick(items, { title, matchOnDescription: true, matchOnDetail: true });
  const location = picked && client.protocol2CodeConverter.asLocation(picked.location);
  if (location) await window.showTextDocument(location.uri, { selection: location.range });
}

const staleModuleIn = (project: ProjectOverview): Uri | undefined =>
  languages
    .getDiagnostics()
    .find(
      ([uri, found]) =>
        found.some(({ code }) => code === STALE_MODULE_CODE) && uri.toString().startsWith(`${keyOf(project.uri)}/`),
    )?.[0];

export function createLanguageStatus(client: LanguageClient, overview: Overview): Disposable {
  const coverage = languages.createLanguageStatusItem('beanlens.checked', []);
  coverage.name = 'Beanlens: Checked Beans';
  coverage.detail = 'Beanlens';
  const stale = languages.createLanguageStatusItem('beanlens.stale', []);
  stale.name = 'Beanlens: Generated Module';
  stale.severity = LanguageStatusSeverity.Warning;

  function activeProject(): ProjectOverview | undefined {
    const active = window.activeTextEditor?.document.uri.toString();
    return overview
      .projects()
      .find(({ contexts }) => contexts.some(({ files }) => files.some(({ uri }) => keyOf(uri) === active)));
  }

  function update(): void {
    const project = activeProject();
    const module = project && staleModuleIn(project);
    coverage.selector = project ? ANY_FILE : [];
    stale.selector = module ? ANY_FILE : [];
    if (project) {
      const { beanCount, uncheckedCount } = project;
      const whose = beanCount === 1 ? 'bean had its' : 'beans had their';
      coverage.text = `${beanCount - uncheckedCount} of ${beanCount} ${whose} class checked`;
      coverage.command = uncheckedCount > 0 ? { title: 'Show the others', command: SHOW_UNCHECKED_COMMAND } : undefined;
    }
    if (module) {
      stale.text = plain(`${shortPathOf(module.toString())} is out of date`);
      stale.command = { title: 'Compile', command: RECOMPILE_COMMAND, arguments: [module.toString()] };
    }
  }

  const showUnchecked = (): Promise<void> => pickUnchecked(client, [activeProject() ?? overview.projects()].flat());
  return Disposable.from(
    commands.registerCommand(SHOW_UNCHECKED_COMMAND, explaining(showUnchecked)),
    overview.onDidChange(update),
    languages.onDidChangeDiagnostics(update),
    window.onDidChangeActiveTextEditor(update),
    coverage,
    stale,
  );
}
