/** What one pom says, as written. A class path takes hundreds, too many for fast-xml-parser's speed. */
import { contentOf, type XmlElement } from '../../../syntax/xml-tree.js';
import { parseXml } from '../../../syntax/xml.js';
import { Unreadable } from '../binaries/bytes.js';

/** What a pom leaves out is empty. */
export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
}

export interface Dependency extends Coordinates {
  readonly type: string;
  readonly classifier: string;
  readonly scope: string;
  readonly optional: string;
  readonly systemPath: string;
  readonly exclusions: readonly Coordinates[];
  /** It is in a profile, which a build may not turn on. */
  readonly isGuess: boolean;
}

export interface Pom extends Coordinates {
  readonly path: string;
  readonly parent: (Coordinates & { readonly relativePath: string }) | undefined;
  readonly relocation: Coordinates | undefined;
  readonly properties: ReadonlyMap<string, string>;
  /** Those that a profile sets, so that their value depends on the build. */
  readonly variableProperties: readonly string[];
  readonly dependencies: readonly Dependency[];
  readonly managed: readonly Dependency[];
}

function nodesAt(start: XmlElement | undefined, ...path: string[]): XmlElement[] {
  let nodes = start ? [start] : [];
  for (const name of path) nodes = nodes.flatMap(({ children }) => children.filter(({ local }) => local === name));
  return nodes;
}

const textOf = (node: XmlElement | undefined): string => (node ? contentOf(node).text.trim() : '');

const textAt = (node: XmlElement | undefined, name: string): string =>
  textOf(node?.children.findLast(({ local }) => local === name));

function parse(text: string, rootName: string): XmlElement {
  const {
    roots: [root],
    problems,
  } = parseXml(text.trimStart(), false);
  // Maven knows the entities of HTML.
  const fault = problems.find(({ start }) => text.trimStart()[start] !== '&');
  if (fault) throw new Unreadable(`it is not well-formed XML (${fault.message.replace(/\.$/, '')})`);
  if (root?.local !== rootName) throw new Unreadable(`it has no <${rootName}> element`);
  return root;
}

const coordinatesOf = (node: XmlElement): Coordinates => ({
  group: textAt(node, 'groupId'),
  artifact: textAt(node, 'artifactId'),
  version: textAt(node, 'version'),
});

export const dependencyOn = (coordinates: Coordinates, isGuess: boolean, node?: XmlElement): Dependency => ({
  ...coordinates,
  type: textAt(node, 'type'),
  classifier: textAt(node, 'classifier'),
  scope: textAt(node, 'scope'),
  optional: textAt(node, 'optional'),
  systemPath: textAt(node, 'systemPath'),
  exclusions: nodesAt(node, 'exclusions', 'exclusion').map(coordinatesOf),
  isGuess,
});

const propertiesIn = (node: XmlElement): [string, string][] =>
  nodesAt(node, 'properties').flatMap(({ children }) =>
    children.map((child): [string, string] => [child.name, textOf(child)]),
  );

/** Throws `Unreadable`. */
export function readPom(path: string, text: string): Pom {
  const project = parse(text, 'project');
  const profiles = nodesAt(project, 'profiles', 'profile');
  const sure = [
    project,
    ...profiles.filter((profile) => textAt(nodesAt(profile, 'activation')[0], 'activeByDefault') === 'true'),
  ];
  const doubtful = profiles.filter((profile) => !sure.includes(profile));
  const dependenciesAt = (...within: string[]): Dependency[] =>
    [...sure, ...doubtful].flatMap((part) =>
      nodesAt(part, ...within, 'dependencies', 'dependency').map((node) =>
        dependencyOn(coordinatesOf(node), !sure.includes(part), node),
      ),
    );
  const [parentNode] = nodesAt(project, 'parent');
  const parent =
    parentNode === undefined
      ? undefined
      : { ...coordinatesOf(parentNode), relativePath: textAt(parentNode, 'relativePath') };
  const own = coordinatesOf(project);
  return {
    path,
    parent,
    group: own.group || (parent?.group ?? ''),
    artifact: own.artifact,
    version: own.version || (parent?.version ?? ''),
    relocation: nodesAt(project, 'distributionManagement', 'relocation').map(coordinatesOf)[0],
    properties: new Map([...doubtful, ...sure].flatMap(propertiesIn)),
    variableProperties: doubtful.flatMap(propertiesIn).map(([name]) => name),
    dependencies: dependenciesAt(),
    managed: dependenciesAt('dependencyManagement'),
  };
}

/** From a `settings.xml`. Throws `Unreadable`. */
export const readLocalRepository = (text: string): string => textAt(parse(text, 'settings'), 'localRepository');
