/** Which files form which contexts: by `beanlens.json`, else by `web.xml`, else by the servlet convention. */
import picomatch from 'picomatch';
import { filesAt, type Matcher } from '../../../runtime/src/formats/resource-paths.js';
import { readWebXml, type WebContext } from '../model/web-xml.js';
import { unique } from '../base/collections.js';
import { fileNameOf, folderOf, relativePath } from '../base/paths.js';
import { definesBeans } from './imports.js';
import type { ResourceUse } from './placeholders/configurers.js';
import { findResource, treeOf } from './resource-paths.js';
import type { ProjectFiles } from './project-files.js';

export interface DeclaredContext {
  readonly name: string;
  readonly files: readonly string[];
  readonly parent: DeclaredContext | undefined;
  readonly openedBy?: string | undefined;
}

const ROOT_FILE = 'applicationContext.xml';

const globMatcher: Matcher = (pattern) => {
  const matches = picomatch(pattern, { dot: true });
  return (path) => matches(path);
};

/** A glob may sweep up other people's files, where a plain path is taken at its word. */
export function filesOfSetting(projectFiles: ProjectFiles, pattern: string): string[] {
  return filesAt(treeOf(projectFiles.files), projectFiles.project.root, pattern, globMatcher).filter(
    (path) => !/[*?]/.test(pattern) || (definesBeans(projectFiles, path) && !projectFiles.isExcluded(path)),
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

/** Adds each path that it names to `uses`. */
function fromWebXml(projectFiles: ProjectFiles, file: string, uses: ResourceUse[]): DeclaredContext[] {
  const tree = projectFiles.document(file)?.xml(false);
  const application = tree && readWebXml(tree);
  if (!application) return [];
  function place(
    name: string,
    { locations, demandsDefault }: WebContext,
    fallback: string,
    parent?: DeclaredContext,
  ): DeclaredContext {
    if (!locations) {
      const files = filesAt(treeOf(projectFiles.files), folderOf(file), fallback);
      const found = { files, isRequired: true, mayBeElsewhere: false };
      if (demandsDefault) uses.push({ file, text: { ...demandsDefault, text: fallback }, what: 'file', found });
      return { name, files, parent };
    }
    // In a web.xml, a path starts at the web root with or without its slash.
    const own = locations.map((text): ResourceUse => {
      const path = /^(?:\/|\w+\*?:)/.test(text.text) ? text.text : `/${text.text}`;
      return { file, text, what: 'file', found: findResource(projectFiles, file, path) };
    });
    uses.push(...own);
    const lost = own.find(({ found }) => found.mayBeElsewhere || (found.isRequired && found.files.length === 0));
    const files = own.flatMap(({ found }) => found.files.filter((path) => projectFiles.isBeanXml(path)));
    return { name, files, parent, openedBy: lost && `'${lost.text.text}' in web.xml` };
  }
  const root = place('the root context', application.root, ROOT_FILE);
  const servlets = application.servlets.map((servlet) =>
    place(`the context of the servlet '${servlet.name}'`, servlet, `${servlet.namespace}.xml`, root),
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

export interface Declarations {
  /** Parents come before their children. */
  readonly contexts: readonly DeclaredContext[];
  /** The paths that stand in a `web.xml`. */
  readonly uses: readonly ResourceUse[];
}

export function declaredContextsOf(projectFiles: ProjectFiles, beanXml: readonly string[]): Declarations {
  const uses: ResourceUse[] = [];
  if (!projectFiles.project.language.conventions.declaresContexts) return { contexts: [], uses };
  if (projectFiles.project.settings.contexts.length > 0) return { contexts: fromSettings(projectFiles), uses };
  const declared = projectFiles.candidates
    .filter((path) => fileNameOf(path) === 'web.xml')
    .flatMap((path) => fromWebXml(projectFiles, path, uses));
  return { contexts: [...declared, ...byConvention(projectFiles, beanXml, declared)], uses };
}
