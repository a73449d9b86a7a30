/** Which files form which contexts: by `beanlens.json`, else by `web.xml`, else by the servlet convention. */
import { readWebXml } from '../model/web-xml.js';
import { unique } from '../base/collections.js';
import { fileNameOf, folderOf, relativePath } from '../base/paths.js';
import { filesAt, findResource } from './resource-paths.js';
import type { ProjectFiles } from './project-files.js';

export interface DeclaredContext {
  readonly name: string;
  readonly files: readonly string[];
  readonly parent: DeclaredContext | undefined;
  readonly openedBy?: string | undefined;
}

const ROOT_FILE = 'applicationContext.xml';

/** A glob may sweep up other people's files, where a plain path is taken at its word. */
export function filesOfSetting(projectFiles: ProjectFiles, pattern: string): string[] {
  const isOurs = (path: string): boolean => projectFiles.isBeanXml(path) || path.endsWith('.beans.properties');
  return filesAt(projectFiles.files, projectFiles.project.root, pattern).filter(
    (path) => !/[*?]/.test(pattern) || (isOurs(path) && !projectFiles.isExcluded(path)),
  );
}

function fromSettings(projectFiles: ProjectFiles): DeclaredContext[] {
  const declaredContexts = new Map<string, DeclaredContext>();
  const { contexts } = projectFiles.project.settings;
  // Parents first. The settings reader has ruled out cycles.
  while (declaredContexts.size < contexts.length) {
    for (const { name, files, parent } of contexts) {
      if (declaredContexts.has(name) || (parent !== undefined && !declaredContexts.has(parent))) continue;
      const paths = unique(files.flatMap(({ text }) => filesOfSetting(projectFiles, text)));
      declaredContexts.set(name, {
        name: `the context '${name}'`,
        files: paths,
        parent: parent === undefined ? undefined : declaredContexts.get(parent),
      });
    }
  }
  return [...declaredContexts.values()];
}

function fromWebXml(projectFiles: ProjectFiles, webXml: string): DeclaredContext[] {
  const application = readWebXml(projectFiles.document(webXml)?.text ?? '');
  if (!application) return [];
  const place = (
    name: string,
    locations: readonly string[] | undefined,
    fallback: string,
    parent?: DeclaredContext,
  ): DeclaredContext => {
    const besideIt = filesAt(projectFiles.files, folderOf(webXml), fallback);
    // In a web.xml, a path starts at the web root with or without its slash.
    const found = (locations ?? []).map((path) => ({
      path,
      ...findResource(projectFiles, webXml, /^(?:\/|\w+\*?:)/.test(path) ? path : `/${path}`),
    }));
    const lost = found.find(
      ({ files, isRequired, mayBeElsewhere }) => mayBeElsewhere || (isRequired && files.length === 0),
    );
    const files = locations
      ? found.flatMap((one) => one.files.filter((path) => projectFiles.isBeanXml(path)))
      : besideIt;
    return { name, files, parent, openedBy: lost && `'${lost.path}' in web.xml` };
  };
  const root = place('the root context', application.rootLocations, ROOT_FILE);
  const servlets = application.servlets.map(({ name, locations }) =>
    place(`the context of the servlet '${name}'`, locations, `${name}-servlet.xml`, root),
  );
  const used = servlets.filter(({ files }) => files.length > 0);
  return root.files.length + used.length > 0 ? [root, ...used] : [];
}

function byConvention(
  projectFiles: ProjectFiles,
  beanXml: readonly string[],
  declared: readonly DeclaredContext[],
): DeclaredContext[] {
  const placed = new Set(declared.flatMap(({ files }) => files));
  const nameOf = (path: string): string => `the context of ${relativePath(projectFiles.project.root, path)}`;
  return beanXml
    .filter((path) => fileNameOf(path) === ROOT_FILE)
    .flatMap((rootFile) => {
      const servlets = beanXml.filter(
        (path) => path.endsWith('-servlet.xml') && folderOf(path) === folderOf(rootFile) && !placed.has(path),
      );
      if (servlets.length === 0) return [];
      const known = declared.find(({ files }) => files.includes(rootFile));
      const root = known ?? { name: nameOf(rootFile), files: [rootFile], parent: undefined };
      return [
        ...(known ? [] : [root]),
        ...servlets.map((path) => ({ name: nameOf(path), files: [path], parent: root })),
      ];
    });
}

/** Parents come before their children. */
export function declaredContextsOf(projectFiles: ProjectFiles, beanXml: readonly string[]): DeclaredContext[] {
  if (!projectFiles.project.language.conventions.declaresContexts) return [];
  if (projectFiles.project.settings.contexts.length > 0) return fromSettings(projectFiles);
  const declared = projectFiles.candidates
    .filter((path) => fileNameOf(path) === 'web.xml')
    .flatMap((path) => fromWebXml(projectFiles, path));
  return [...declared, ...byConvention(projectFiles, beanXml, declared)];
}
