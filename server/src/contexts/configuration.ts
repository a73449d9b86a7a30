/** One project's files, sorted into contexts and bundles. It outlives only edits that `takeIn` accepts. */
import type { Scan } from '../model/components.js';
import { emptyBeanFile, type BeanFile, type Import } from '../model/definitions.js';
import { addTo, cached, unique } from '../base/collections.js';
import { fileNameOf } from '../base/paths.js';
import { Context, lineageOf } from './context.js';
import { isPropertiesFile, type Reading } from '../workspace/documents.js';
import { definesBeans, findImport } from './imports.js';
import { loadAlike, outermostOf, type Imported, type Loader } from './loading.js';
import { memoized } from '../base/memo.js';
import { declaredContextsOf, type DeclaredContext } from './declared-contexts.js';
import { bundleAt, splitLocale } from './resource-paths.js';
import {
  declaredNamesIn,
  loadResources,
  readViewBundle,
  type MessageBundle,
  type LoadedResources,
  type ViewBundle,
} from './loaded-resources.js';
import type { Configurer, ResourceUse } from './placeholders/configurers.js';
import type { ProjectFiles } from './project-files.js';
import { Scanner, type Scanned } from './scanning.js';

export interface Configuration {
  readonly projectFiles: ProjectFiles;
  /** Those that `beanlens.json`, `web.xml` or the convention declare, and the loose one if any file is in it. */
  readonly contexts: readonly Context[];
  /** All bean files of the project as one. */
  readonly everything: Context;
  /** Every file that we read for this project, but for templates and the sources that have no components. */
  readonly paths: () => readonly string[];
  /** The contexts that a file's beans are resolved in. None for a file that defines no beans. */
  contextsOf(path: string): readonly Context[];
  /** A context of just these files, under the parent that the first of them is declared to have. */
  contextOfFiles(paths: readonly string[]): Context;
  resourcesOf(context: Context): LoadedResources;
  /** The `views*.properties` that no resolver names. */
  unclaimedViews(): readonly ViewBundle[];
  messageBundleOf(path: string): MessageBundle | undefined;
  /** Whether a file is read for placeholder values or by a `<util:properties>`, and the encoding that it is then given. */
  valueFileAt(path: string): { readonly encoding: string | undefined } | undefined;
  /** The paths of bean files that stand in a `web.xml`. */
  readonly deploymentUses: readonly ResourceUse[];
  importedBy(file: string, declaration: Import): Imported;
  scanned(scan: Scan): Scanned;
  /** Whether its beans come from annotations. */
  isCode(path: string): boolean;
  isFragment(path: string): boolean;
  readingOf(path: string): Reading | undefined;
  /** Reads edited bean XML files and components again. False if they now load other files, so that a new configuration is needed. */
  takeIn(paths: readonly string[], isSourceEdited: boolean): boolean;
}

const isViewsFile = (path: string): boolean =>
  /^views.*\.properties$/.test(fileNameOf(path)) && !path.endsWith('.beans.properties');

export function readConfiguration(projectFiles: ProjectFiles): Configuration {
  const imports = new WeakMap<Import, Imported>();
  const fragments = new Set<string>();
  const resources = new WeakMap<Context, () => LoadedResources>();
  const scanner = new Scanner(() => projectFiles.components());
  const loader: Loader = {
    scanner,
    beanFile(path, isEntity) {
      if (isEntity && !projectFiles.isBeanXml(path)) fragments.add(path);
      try {
        const document = projectFiles.document(path);
        return isPropertiesFile(path)
          ? document?.propertiesBeans([])
          : document?.xmlBeans(fragments.has(path)).beanFile;
      } catch {
        // Checking this file meets the error again and reports it. The others go on without its beans.
        return { ...emptyBeanFile(path), unmodelled: [{ start: 0, end: 0, what: 'a file that could not be read' }] };
      }
    },
    importedBy: (file, declaration) => cached(imports, declaration, () => findImport(projectFiles, file, declaration)),
  };
  const load = (paths: readonly string[]): BeanFile[] => paths.flatMap((path) => loader.beanFile(path, false) ?? []);
  const configurersAbove = (context: Context): Configurer[] =>
    lineageOf(context)
      .slice(1)
      .flatMap((above) => resourcesOf(above).configurers);
  const resourcesOf = (context: Context): LoadedResources =>
    cached(resources, context, () =>
      memoized(() => loadResources(projectFiles, context, () => configurersAbove(context))),
    )();

  const beanPaths = projectFiles.candidates.filter((path) => definesBeans(projectFiles, path));
  const declared = new Map<DeclaredContext, Context>();
  const contextsByFile = new Map<string, Context[]>();
  const declarations = declaredContextsOf(projectFiles, beanPaths);
  for (const declaredContext of declarations.contexts) {
    const { name, files, openedBy } = declaredContext;
    const parent = declaredContext.parent && declared.get(declaredContext.parent);
    const context = new Context(loader, { name, kind: 'exact', parent, roots: load(files), openedBy });
    parent?.children.push(context);
    declared.set(declaredContext, context);
    for (const { path } of context.files) addTo(contextsByFile, path, context);
  }
  const roots = outermostOf(
    loader,
    load(unique([...beanPaths, ...[...declared.keys()].flatMap(({ files }) => files)])),
  );
  const everything = new Context(loader, { name: 'the project', kind: 'loose', parent: undefined, roots });
  const unplaced = everything.files.filter(({ path }) => !contextsByFile.has(path));
  for (const { path } of unplaced) contextsByFile.set(path, [everything]);
  const contexts = [...declared.values(), ...(unplaced.length > 0 ? [everything] : [])];

  const bundles = memoized(() => {
    const all = contexts.map(resourcesOf);
    const messages = new Map(
      all
        .flatMap(({ messageBundles }) => messageBundles)
        .flatMap((bundle) => bundle.files.map(({ path }) => [path, bundle] as const)),
    );
    const placeholders = new Map(all.flatMap(({ valueFiles }) => [...valueFiles]));
    const views = new Map<string, Context[]>();
    const claim = ({ locales }: ViewBundle): void =>
      locales.forEach(({ path, context }) => addTo(views, path, context));
    for (const [index, { viewBundles }] of all.entries()) {
      // The loose context repeats the resolvers of every other.
      const isLoose = contexts[index] === everything;
      for (const bundle of viewBundles)
        if (!isLoose || !bundle.locales.some(({ path }) => views.has(path))) claim(bundle);
    }
    const unclaimed: ViewBundle[] = [];
    for (const path of projectFiles.candidates.filter(isViewsFile)) {
      if (views.has(path) || messages.has(path) || placeholders.has(path)) continue;
      const { stem } = splitLocale(path);
      const files = bundleAt(projectFiles.files, stem);
      // Java projects also keep translations under this name.
      const declaresBeans = files.some((file) => declaredNamesIn(projectFiles, file).length > 0);
      if (!projectFiles.project.language.conventions.rendersViews && !declaresBeans) continue;
      const bundle = {
        bean: undefined,
        basename: fileNameOf(stem),
        locales: readViewBundle(projectFiles, files, everything),
      };
      unclaimed.push(bundle);
      claim(bundle);
    }
    return { messages, placeholders, views, unclaimed };
  });

  const contextsOf = (path: string): readonly Context[] =>
    contextsByFile.get(path) ?? (isPropertiesFile(path) ? bundles().views.get(path) : undefined) ?? [];

  const isCode = (path: string): boolean => contextsByFile.get(path)?.[0]?.fileAt(path)?.isCode === true;

  return {
    projectFiles,
    isCode,
    scanned: (scan) => scanner.scanned(scan),
    contexts,
    everything,
    contextsOf,
    resourcesOf,
    importedBy: (file, declaration) => loader.importedBy(file, declaration),
    isFragment: (path) => fragments.has(path),
    unclaimedViews: () => bundles().unclaimed,
    messageBundleOf: (path) => bundles().messages.get(path),
    valueFileAt: (path) =>
      bundles().placeholders.has(path) ? { encoding: bundles().placeholders.get(path) } : undefined,
    deploymentUses: declarations.uses,
    paths: memoized(() => {
      const { views, messages, placeholders } = bundles();
      return unique([
        ...contextsByFile.keys(),
        ...views.keys(),
        ...messages.keys(),
        ...placeholders.keys(),
        ...declarations.uses.map(({ file }) => file),
      ]).toSorted();
    }),
    contextOfFiles(paths) {
      const parent = paths.flatMap(contextsOf).find((context) => context.kind === 'exact')?.parent;
      const isGiven = (context: Context): boolean => context.files.some(({ path }) => paths.includes(path));
      const outside = parent && lineageOf(parent).find((context) => !isGiven(context));
      return new Context(loader, {
        name: 'the files being compiled',
        kind: 'exact',
        parent: outside,
        roots: load(paths),
      });
    },
    takeIn(paths, isSourceEdited) {
      const edited = new Map<string, BeanFile>();
      for (const path of paths) {
        const before = everything.fileAt(path);
        if (!before) continue;
        const now = loader.beanFile(path, false);
        if (!now || !loadAlike(before, now)) return false;
        edited.set(path, now);
      }
      const rescans = isSourceEdited && scanner.isUsed;
      if (rescans) scanner.forget();
      return [...declared.values(), everything].every((context) => context.replace(edited, rescans));
    },
    readingOf(path) {
      if (isCode(path)) return undefined;
      const document = projectFiles.document(path);
      const file = contextsOf(path)[0]?.fileAt(path);
      if (file && !isPropertiesFile(path)) return document?.xmlBeans(fragments.has(path));
      const isOurs = file !== undefined || bundles().messages.has(path) || bundles().placeholders.has(path);
      const plain = isOurs ? document?.plainProperties() : undefined;
      return plain && { ...plain, problems: [...plain.problems, ...(file?.problems ?? [])] };
    },
  };
}
