/** Which files form which contexts: by `beanlens.json`, else by `web.xml`, else by the servlet convention. */
import { readWebXml } from '../model/web-xml.js';
import { unique } from '../syntax/collections.js';
import { fileNameOf, folderOf, relativePath } from '../syntax/paths.js';
import { filesAt, findResource } from './resources.js';
import type { ProjectView } from './view.js';

export interface Placement {
  readonly name: string;
  readonly files: readonly string[];
  readonly parent: Placement | undefined;
  readonly openedBy?: string | undefined;
}

const ROOT_FILE = 'applicationContext.xml';

/** A glob may sweep up other people's files, where a plain path is taken at its word. */
export function filesOfSetting(view: ProjectView, pattern: string): string[] {
  const isOurs = (path: string): boolean => view.isBeanXml(path) || path.endsWith('.beans.properties');
  return filesAt(view.files, view.project.root, pattern).filter(
    (path) => !/[*?]/.test(pattern) || (isOurs(path) && !view.isExcluded(path)),
  );
}

function fromSettings(view: ProjectView): Placement[] {
  const placements = new Map<string, Placement>();
  const { contexts } = view.project.settings;
  // Parents first. The settings reader has ruled out cycles.
  while (placements.size < contexts.length) {
    for (const { name, files, parent } of contexts) {
      if (placements.has(name) || (parent !== undefined && !placements.has(parent))) continue;
      const paths = unique(files.flatMap(({ text }) => filesOfSetting(view, text)));
      placements.set(name, {
        name: `the context '${name}'`,
        files: paths,
        parent: parent === undefined ? undefined : placements.get(parent),
      });
    }
  }
  return [...placements.values()];
}

function fromWebXml(view: ProjectView, webXml: string): Placement[] {
  const application = readWebXml(view.document(webXml)?.text ?? '');
  if (!application) return [];
  const place = (
    name: string,
    locations: readonly string[] | undefined,
    fallback: string,
    parent?: Placement,
  ): Placement => {
    const besideIt = filesAt(view.files, folderOf(webXml), fallback);
    // In a web.xml, a path starts at the web root with or without its slash.
    const found = (locations ?? []).map((path) => ({
      path,
      ...findResource(view, webXml, /^(?:\/|\w+\*?:)/.test(path) ? path : `/${path}`),
    }));
    const lost = found.find(
      ({ files, isRequired, mayBeElsewhere }) => mayBeElsewhere || (isRequired && files.length === 0),
    );
    const files = locations ? found.flatMap((one) => one.files.filter((path) => view.isBeanXml(path))) : besideIt;
    return { name, files, parent, openedBy: lost && `'${lost.path}' in web.xml` };
  };
  const root = place('the root context', application.rootLocations, ROOT_FILE);
  const servlets = application.servlets.map(({ name, locations }) =>
    place(`the context of the servlet '${name}'`, locations, `${name}-servlet.xml`, root),
  );
  const used = servlets.filter(({ files }) => files.length > 0);
  return root.files.length + used.length > 0 ? [root, ...used] : [];
}

function byConvention(view: ProjectView, beanXml: readonly string[], declared: readonly Placement[]): Placement[] {
  const placed = new Set(declared.flatMap(({ files }) => files));
  const nameOf = (path: string): string => `the context of ${relativePath(view.project.root, path)}`;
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
export function placeFiles(view: ProjectView, beanXml: readonly string[]): Placement[] {
  if (view.project.isForeign) return [];
  if (view.project.settings.contexts.length > 0) return fromSettings(view);
  const declared = view.candidates
    .filter((path) => fileNameOf(path) === 'web.xml')
    .flatMap((path) => fromWebXml(view, path));
  return [...declared, ...byConvention(view, beanXml, declared)];
}
