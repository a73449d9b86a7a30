/** One version of one file, parsed at first need. */
import { formatOf } from '../../../runtime/src/formats/property-files.js';
import { emptyBeanFile, type BeanFile } from '../model/definitions.js';
import { propertiesIgnores, xmlIgnores, type Ignore } from '../model/ignores.js';
import { readPropertiesBeans } from '../model/properties-beans.js';
import { readXmlBeans } from '../model/xml/beans.js';
import { cached, once } from '../base/collections.js';
import { indexLines, type Lines } from '../base/lines.js';
import { parsePropertiesDocument, type PropertiesDocument } from '../syntax/properties.js';
import type { Problem, Span } from '../base/text.js';
import { descendantsOf, type XmlDocument } from '../syntax/xml-tree.js';
import { parseXml } from '../syntax/xml.js';
import type { Content } from './files.js';

/** What a file gives the checks, whatever it is used for. */
export interface Reading {
  readonly problems: readonly Problem[];
  readonly ignores: readonly Ignore[];
  /** Half-typed tags, in which only syntax is reported. */
  readonly unfinished: readonly Span[];
}

export interface BeanReading extends Reading {
  readonly beanFile: BeanFile;
}

export interface Document {
  readonly path: string;
  readonly text: string;
  readonly lines: () => Lines;
  readonly xml: (isFragment: boolean) => XmlDocument;
  readonly xmlBeans: (isFragment: boolean) => BeanReading;
  readonly properties: () => PropertiesDocument;
  readonly plainProperties: () => Reading;
  readonly propertiesBeans: (inheritedNames: readonly string[]) => BeanFile;
}

export const isPropertiesFile = (path: string): boolean => path.endsWith('.properties');

/** A closed file's XML tree is dropped once its beans are read: it is most of the memory. */
export function createDocument(path: string, { text, obstacle }: Content, isOpen: boolean): Document {
  const unread: Problem | undefined =
    obstacle === undefined ? undefined : { code: 'limit', message: obstacle, start: 0, end: 1 };
  const trees = new Map<boolean, XmlDocument>();
  const readings = new Map<boolean, BeanReading>();
  const beanFiles = new Map<string, BeanFile>();
  const parse = (isFragment: boolean): XmlDocument =>
    unread ? { roots: [], comments: [], includes: [], problems: [unread] } : parseXml(text, isFragment);
  const xml = (isFragment: boolean): XmlDocument =>
    isOpen ? cached(trees, isFragment, () => parse(isFragment)) : parse(isFragment);
  const properties = once(() =>
    unread ? { ...parsePropertiesDocument(''), problems: [unread] } : parsePropertiesDocument(text, formatOf(path)),
  );
  const plainProperties = once(() => ({
    problems: properties().problems,
    ignores: propertiesIgnores(properties()),
    unfinished: [],
  }));

  /** It may define any bean. */
  const unreadBeans = (problem: Problem): BeanFile => ({
    ...emptyBeanFile(path),
    unmodelled: [{ ...problem, what: 'a file that is not read' }],
  });

  function readXml(isFragment: boolean): BeanReading {
    const tree = xml(isFragment);
    const beanFile = unread ? unreadBeans(unread) : readXmlBeans(path, tree, isFragment);
    const broken = tree.problems.length > 0 ? [...descendantsOf(tree.roots)].filter((element) => element.broken) : [];
    const unfinished = broken.map(({ start, tagEnd }) => ({ start, end: tagEnd }));
    return { beanFile, problems: [...tree.problems, ...beanFile.problems], ignores: xmlIgnores(tree), unfinished };
  }

  function readProperties(inheritedNames: readonly string[]): BeanFile {
    return unread ? unreadBeans(unread) : readPropertiesBeans(path, properties(), inheritedNames);
  }

  return {
    path,
    text,
    xml,
    properties,
    plainProperties,
    lines: once(() => indexLines(text)),
    xmlBeans: (isFragment) => cached(readings, isFragment, () => readXml(isFragment)),
    propertiesBeans(inheritedNames) {
      const key = inheritedNames.join('\n');
      if (!beanFiles.has(key)) beanFiles.clear();
      return cached(beanFiles, key, () => readProperties(inheritedNames));
    },
  };
}
