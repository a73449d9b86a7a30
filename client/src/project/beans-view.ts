/** The Explorer's tree of projects, contexts, files, beans and problems. */
import { commands, DiagnosticSeverity, Disposable, languages, ThemeColor, ThemeIcon, Uri, window } from 'vscode';
import { TreeItemCollapsibleState, type Diagnostic, type Range, type TreeItem } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { BEANS_REQUEST } from '../../../server/src/lsp/protocol.js';
import type { BeanSummary, ContextOverview, ProjectOverview } from '../../../server/src/lsp/protocol.js';
import type { Overview } from './overview.js';
import { counted } from './wording.js';

interface Row extends TreeItem {
  readonly children?: () => Row[] | Promise<Row[]>;
}

/** A project with more files than this starts with them folded. */
const MAX_FILES_UNFOLDED = 5;

const { Collapsed, Expanded, None } = TreeItemCollapsibleState;

const isError = ({ severity }: Diagnostic): boolean => severity === DiagnosticSeverity.Error;

const problemsIn = (uri: string): Diagnostic[] =>
  languages
    .getDiagnostics(Uri.parse(uri))
    .filter(({ source, severity }) => source === 'beanlens' && severity <= DiagnosticSeverity.Warning);

const urisOf = (contexts: readonly ContextOverview[]): string[] => [
  ...new Set(contexts.flatMap(({ files }) => files.map(({ uri }) => uri))),
];

function iconFor(problems: readonly Diagnostic[], plain: string): ThemeIcon {
  if (problems.length === 0) return new ThemeIcon(plain);
  return problems.some(isError)
    ? new ThemeIcon('error', new ThemeColor('problemsErrorIcon.foreground'))
    : new ThemeIcon('warning', new ThemeColor('problemsWarningIcon.foreground'));
}

/** The problems come first, as a narrow view cuts the rest off. */
function looksOf(
  problems: readonly Diagnostic[],
  icon: string,
  detail = '',
): Pick<TreeItem, 'iconPath' | 'description'> {
  const errors = problems.filter(isError).length;
  const warnings = problems.length - errors;
  const parts = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning'), detail];
  return { iconPath: iconFor(problems, icon), description: parts.filter(Boolean).join(' · ') };
}

const opening = (uri: string, range: Range): Pick<TreeItem, 'command'> => ({
  command: {
    title: 'Open',
    command: 'vscode.open',
    arguments: [Uri.parse(uri), { selection: range.with({ end: range.start }) }],
  },
});

const problemRow = (uri: string, problem: Diagnostic): Row => ({
  label: problem.message,
  iconPath: iconFor([problem], ''),
  ...opening(uri, problem.range),
});

/** Ids keep what the user has folded from one refresh to the next, and must differ even where names do not. */
function withIds(parent: string, rows: readonly Row[]): Row[] {
  const seen = new Map<string, number>();
  return rows.map((row) => {
    const key = JSON.stringify(row.id ?? row.label);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return { ...row, id: `${parent}/${key}${seen.get(key)}` };
  });
}

async function rowsOfFile(client: LanguageClient, uri: string): Promise<Row[]> {
  const convert = client.protocol2CodeConverter;
  const beans = await client.sendRequest<BeanSummary[]>(BEANS_REQUEST, { uri });
  const unclaimed = new Set(problemsIn(uri));
  const rows = beans.map(({ name, className, location, range }): Row => {
    const whole = convert.asRange(range);
    const problems = [...unclaimed].filter((problem) => whole.contains(problem.range));
    for (const problem of problems) unclaimed.delete(problem);
    return {
      label: name,
      tooltip: [name, className].join('\n').trim(),
      ...looksOf(problems, 'symbol-class', className),
      ...opening(location.uri, convert.asRange(location.range)),
      collapsibleState: problems.length > 0 ? Collapsed : None,
      children: () => problems.map((problem) => problemRow(uri, problem)),
    };
  });
  return [...[...unclaimed].map((problem) => problemRow(uri, problem)), ...rows];
}

function projectRow(client: LanguageClient, project: ProjectOverview): Row {
  const uris = urisOf(project.contexts);
  const unfolded = uris.length > MAX_FILES_UNFOLDED ? Collapsed : Expanded;
  const fileRow = ({ uri, path, beanCount }: ContextOverview['files'][number]): Row => {
    const problems = problemsIn(uri);
    const slash = path.lastIndexOf('/');
    const detail = [counted(beanCount, 'bean'), path.slice(0, Math.max(0, slash))].filter(Boolean).join(' · ');
    return {
      id: uri,
      label: path.slice(slash + 1),
      tooltip: path,
      ...looksOf(problems, 'file-code', detail),
      command: { title: 'Open', command: 'vscode.open', arguments: [Uri.parse(uri)] },
      collapsibleState: beanCount + problems.length > 0 ? unfolded : None,
      children: () => rowsOfFile(client, uri),
    };
  };
  const contextRow = (context: ContextOverview): Row => ({
    label: context.name,
    ...looksOf(urisOf([context]).flatMap(problemsIn), 'layers', context.parent && `child of ${context.parent}`),
    collapsibleState: project.contexts.length === 1 ? Expanded : unfolded,
    children: () => context.files.map(fileRow),
  });
  return {
    id: project.uri,
    label: project.name,
    tooltip: Uri.parse(project.uri).fsPath,
    ...looksOf(uris.flatMap(problemsIn), 'project'),
    collapsibleState: Expanded,
    children: () => project.contexts.map(contextRow),
  };
}

export function createBeansView(client: LanguageClient, overview: Overview): Disposable {
  return Disposable.from(
    window.createTreeView<Row>('beanlens.beans', {
      showCollapseAll: true,
      treeDataProvider: {
        onDidChangeTreeData: overview.onDidChange,
        getTreeItem: (row) => row,
        getChildren: async (row) =>
          withIds(
            row?.id ?? '',
            row ? ((await row.children?.()) ?? []) : overview.projects().map((one) => projectRow(client, one)),
          ),
      },
    }),
    overview.onDidChange(async () => {
      const projects = overview.projects();
      const hasBeans = projects.some(({ contexts }) =>
        contexts.some(({ files }) => files.some(({ beanCount }) => beanCount > 0)),
      );
      const canCompile = projects.some(({ isCompiled }) => isCompiled);
      await commands.executeCommand('setContext', 'beanlens.hasBeans', hasBeans);
      await commands.executeCommand('setContext', 'beanlens.canCompile', canCompile);
    }),
  );
}
