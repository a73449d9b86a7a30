/** Compiles a context into one TypeScript module. The face of this folder. */
import type { Analysis } from '../resolve/analysis.js';
import { unique, uniqueBy } from '../base/collections.js';
import { folderOf, isWithin, relativePath } from '../base/paths.js';
import { moduleSettingsOf } from '../languages/typescript/config/module-settings.js';
import type { TypeScriptTypes } from '../languages/typescript/project-types.js';
import type { Context } from '../contexts/context.js';
import { classpathOf } from '../contexts/resource-paths.js';
import { array, fields, lines, namesUsedIn, quote } from './code/code.js';
import { definerCode, entryPoint, sampleDeclarations, typeDeclarations } from './declarations.js';
import { describeTypes } from './descriptions.js';
import { Imports } from './code/imports.js';
import { Job, type Refusal } from './job.js';
import { moduleStyleOf } from './code/module-style.js';
import { headerFor } from './header.js';
import { aliasDefinitions, variableImports } from './names.js';
import { beanDefinitions, entryEditorDefinitions, refuseUnmodelled, viewBundles } from './parts.js';
import { importable } from './code/exports.js';

export type Compilation = { readonly code: string } | { readonly refusals: readonly Refusal[] };

function layoutCode(job: Job, out: string, isEsm: boolean): string {
  const { projectFiles } = job.analysis.configuration;
  const files = job.context.files.map(({ path }) => path);
  // The first folder of each file's class path is its own, which the runtime knows.
  const classpath = unique(uniqueBy(files, folderOf).flatMap((file) => classpathOf(projectFiles, file).slice(1)));
  return lines(
    '{',
    fields({
      module: isEsm ? 'import.meta.url' : '__filename',
      project: quote(relativePath(folderOf(out), projectFiles.project.root) || '.'),
      file: quote(job.pathOf(files[0] ?? '')),
      classpath: array(
        classpath
          .filter((folder) => projectFiles.files.isFolder(folder) || isWithin(folder, out))
          .map((folder) => quote(job.pathOf(folder))),
      ),
    }),
    '}',
  );
}

function bodyOf(job: Job, out: string, isEsm: boolean): string {
  const own = beanDefinitions(job);
  const views = viewBundles(job);
  const descriptions = describeTypes(job);
  const definitions = [...own, ...entryEditorDefinitions(job)];
  const aliases = aliasDefinitions(job);
  const imports = variableImports(job);
  const type = (name: string): string => job.imports.runtime(name, 'type');
  const takesEditorBeans = namesUsedIn(descriptions).has('editorBean');
  const parts = [
    `layout: ${layoutCode(job, out, isEsm)}`,
    'beans',
    ...fields({
      aliases: aliases.length > 0 && array(aliases),
      imports: imports.length > 0 && array(imports),
      fixedNames: job.fixedNames.size > 0 && array([...job.fixedNames]),
    }),
    ...(views.length > 0 ? ['views'] : []),
    'types',
  ];
  const declarations = typeDeclarations(job);
  const code = [
    ...(definitions.length > 0 ? [definerCode(job)] : []),
    `const beans: ${type('BeanDefinition')}[] = ${lines('[', definitions, ']')};`,
    ...(views.length > 0 ? [`const views = ${lines('{', views, '}')};`] : []),
    `/** What TypeScript erases, for BeanWrapper and DataBinder. */
const types = (${takesEditorBeans ? `editorBean: (name: string) => ${type('Editor')}<unknown>` : ''}): ${type('TypeTable')} => ${descriptions};`,
    entryPoint(job, parts),
  ];
  return [...declarations, ...sampleDeclarations(job.samples, [...declarations, ...code]), ...code].join('\n\n');
}

/** `files` were given for the context, which is taken to have no errors. `out` is the module's absolute path. */
export function compileContext(
  analysis: Analysis,
  types: TypeScriptTypes,
  context: Context,
  files: readonly string[],
  out: string,
): Compilation {
  const settings = moduleSettingsOf(types.program.config().declared);
  const style = moduleStyleOf(analysis.configuration.projectFiles.files, settings, out);
  const job = new Job(analysis, types, context, new Imports(style, (origin) => importable(types, origin)));
  const first = context.files[0]?.path ?? out;
  if (settings.isVerbatim && !style.isEsm) {
    job.refuse(
      { file: first, start: 0, end: 0 },
      "With 'verbatimModuleSyntax', a CommonJS module cannot use 'import'. Name an .mts file as --out.",
    );
  }
  refuseUnmodelled(job);
  const body = bodyOf(job, out, style.isEsm);
  if (job.refusals.length > 0) return { refusals: uniqueBy(job.refusals, (refusal) => JSON.stringify(refusal)) };
  const header = headerFor(files.map((file) => job.pathOf(file)));
  return { code: `${[header, ...job.imports.statements(namesUsedIn(body))].join('\n')}\n\n${body}\n` };
}
