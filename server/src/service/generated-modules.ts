/** The modules that `compile` has written into the workspace, and how each is made again. */
import { unique } from '../base/collections.js';
import { folderOf, joinPath, relativePath } from '../base/paths.js';
import { diagnostic, type Diagnostic } from '../checks/diagnostic.js';
import { settle } from '../checks/settle.js';
import { provenanceOf } from '../compile/header.js';
import { GENERATED_MARK, isGenerated, stateOfOutput } from '../compile/output.js';
import type { Context } from '../contexts/context.js';
import { TypeScriptTypes } from '../languages/typescript/project-types.js';
import type { Analysis } from '../resolve/analysis.js';
import { attemptCompile, defaultModuleFor, isModuleName, type Plan } from './compilation.js';
import type { Service } from './service.js';

/** The files of a context that none of the others imports, or in a ring of imports the first. */
function topFilesOf(context: Context, paths: readonly string[]): string[] {
  const leadsTo = (from: string, to: string): boolean => context.closureOf(from).has(to);
  return paths.filter((path, index) =>
    paths.every((other, at) => other === path || !leadsTo(other, path) || (at > index && leadsTo(path, other))),
  );
}

/** For each declared context its files. The others may be meant to load together, or each alone. */
function firstPlansOf({ configuration }: Analysis): Plan[] {
  const { projectFiles } = configuration;
  const isBeanFile = (path: string): boolean => projectFiles.isBeanXml(path) || path.endsWith('.beans.properties');
  return configuration.contexts
    .flatMap((context) => {
      const own = context.files
        .map(({ path }) => path)
        .filter((path) => isBeanFile(path) && configuration.contextsOf(path).includes(context));
      const tops = topFilesOf(context, own);
      return context.kind === 'loose' && tops.length > 1 ? [...tops.map((path) => [path]), tops] : [tops];
    })
    .flatMap((files) =>
      files[0] ? [{ files, out: defaultModuleFor(projectFiles.files, projectFiles.project, files[0]) }] : [],
    );
}

export class GeneratedModules {
  /** Spares reading every source again. */
  readonly #handWritten = new Set<string>();
  /** These may lie where no tsconfig looks. */
  readonly #written = new Set<string>();

  constructor(private readonly service: Service) {}

  noteDiskChanges(paths: readonly string[]): void {
    for (const path of paths) this.#handWritten.delete(path);
  }

  noteWritten(path: string): void {
    this.#written.add(path);
  }

  /** `undefined` for a file that Beanlens has not generated. */
  planOf(out: string): Plan | undefined {
    const { files } = this.service.workspace;
    if (!isModuleName(out) || this.#handWritten.has(out)) return undefined;
    if (!isGenerated(files, out)) {
      if (!files.buffers.has(out)) this.#handWritten.add(out);
      return undefined;
    }
    const provenance = provenanceOf(files.readSaved(out)?.text ?? '');
    if (!provenance) return undefined;
    const absolute = (path: string): string => joinPath(folderOf(out), provenance.project, path);
    const named = provenance.files.map(absolute);
    const others = provenance.otherFiles.map(absolute).filter((path) => files.isFile(path) && !named.includes(path));
    const loaded = others.length > 0 ? this.#contextOf({ files: named, out }) : undefined;
    const isBeanFile = (path: string): boolean => path.endsWith('.xml') || path.endsWith('.beans.properties');
    return { files: [...named, ...others.filter((path) => isBeanFile(path) && !loaded?.fileAt(path))], out };
  }

  existing(): Plan[] {
    const { workspace } = this.service;
    // Most projects have git ignore the module, so a scan passes it by.
    const sources = this.#compiled().flatMap(({ types }) =>
      types instanceof TypeScriptTypes ? types.program.config().files : [],
    );
    return unique([...sources, ...this.#written, ...workspace.files.buffers.keys()])
      .filter((path) => workspace.isReported(path))
      .flatMap((path) => this.planOf(path) ?? []);
  }

  /** The modules that a file concerns, or for any other file all. Where there is none, those that could be made. */
  plansFor(path: string | undefined): { readonly plans: readonly Plan[]; readonly areNew: boolean } {
    const isBeanFile = path !== undefined && this.service.analysisFor(path).configuration.everything.fileAt(path);
    const concerns = (plan: Plan): boolean => !isBeanFile || this.#contextOf(plan).fileAt(path) !== undefined;
    const own = path === undefined ? undefined : this.planOf(path);
    const plans = own ? [own] : this.existing().filter(concerns);
    return plans.length > 0
      ? { plans, areNew: false }
      : { plans: this.#compiled().flatMap(firstPlansOf).filter(concerns), areNew: true };
  }

  /** Nothing while its bean files have an error, which is shown where it is written. */
  diagnosticsOf(plan: Plan): Diagnostic[] {
    const { service } = this;
    const { out, files } = plan;
    const shown = (path: string): string => relativePath(service.workspace.projectOf(out).root, path);
    const report = (message: string): Diagnostic[] =>
      settle(service.analysisFor(out), [
        diagnostic({ file: out, start: 0, end: GENERATED_MARK.length }, 'stale-module', message),
      ]);
    const lost = files.find((path) => !service.workspace.files.isFile(path));
    if (lost !== undefined) return report(`This module was compiled from ${shown(lost)}, which no longer exists.`);
    const { code } = attemptCompile(service, plan, shown);
    return code !== undefined && stateOfOutput(out, code) === 'stale'
      ? report(`This module no longer matches ${files.map(shown).join(', ')} and the classes. Compile it again.`)
      : [];
  }

  #compiled(): Analysis[] {
    return this.service
      .analyses()
      .filter(({ conventions, configuration }) => conventions.isCompiled && configuration.contexts.length > 0);
  }

  #contextOf({ files, out }: Plan): Context {
    return this.service.analysisFor(files[0] ?? out).configuration.contextOfFiles(files);
  }
}
