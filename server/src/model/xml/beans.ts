/** Reads a bean XML file. */
import { spanOf, trimText, type Problem, type Span, type Text } from '../../base/text.js';
import { nameSpanOf, valueOf, type XmlDocument, type XmlElement } from '../../syntax/xml-tree.js';
import type { Scan } from '../components.js';
import { defineBean } from '../definitions.js';
import type {
  Alias,
  BeanDefinition,
  BeanFile,
  Import,
  Mention,
  PropertySourceElement,
  Unmodelled,
  Value,
} from '../definitions.js';
import { familyOf, kindOf, ruleOf } from '../vocabulary/vocabulary.js';
import { readBean } from './bean.js';
import { autowireOf, flagOf, requiredValue, type Defaults, type Reader } from './reader.js';
import { readScan } from './scans.js';
import { validateElement } from './validation.js';
import { readPropertySource, readValueElement } from './values.js';
import { readWeaving } from './advice.js';
import { WEAVING_ELEMENTS } from '../vocabulary/advice-rules.js';

/** What `<context:annotation-config/>` defines to read `@Bean` methods. */
const readsConfigurations = ({ className }: BeanDefinition): boolean =>
  className?.text === 'org.springframework.context.annotation.ConfigurationClassPostProcessor';

const NO_DEFAULTS: Defaults = {
  lazy: false,
  merge: false,
  autowire: 'no',
  candidates: undefined,
  initMethod: undefined,
  destroyMethod: undefined,
  profiles: [],
};
const STRAY_KINDS = new Set(['bean', 'ref', 'idref', 'list', 'set', 'array', 'map', 'props']);
/** Attributes of other namespaces that, by Spring's habit, name a bean. */
const MENTIONING =
  /(?:^|-)(?:ref|bean|parent|manager|source|executor|repository|factory|service)$|^(?:reader|writer|processor)$/;

function candidatesPattern(patterns: string): RegExp {
  const escaped = patterns.split(',').map((pattern) =>
    pattern
      .trim()
      .replace(/[^\w*]/g, '\\$&')
      .replace(/\*+/g, '.*'),
  );
  return new RegExp(`^(?:${escaped.join('|')})$`);
}

function defaultsOf(group: XmlElement, outer: Defaults): Defaults {
  const candidates = valueOf(group, 'default-autowire-candidates')?.text;
  const profile = valueOf(group, 'profile')?.text.trim();
  return {
    lazy: flagOf(group, 'default-lazy-init', outer.lazy),
    merge: flagOf(group, 'default-merge', outer.merge),
    autowire: autowireOf(group, 'default-autowire', outer.autowire),
    candidates: candidates ? candidatesPattern(candidates) : outer.candidates,
    initMethod: valueOf(group, 'default-init-method')?.text ?? outer.initMethod,
    destroyMethod: valueOf(group, 'default-destroy-method')?.text ?? outer.destroyMethod,
    profiles: profile ? [...outer.profiles, profile] : outer.profiles,
  };
}

function reportDuplicates(beans: readonly BeanDefinition[], problems: Problem[]): void {
  const firstUses = new Map<string, Span>();
  for (const { names } of beans) {
    for (const name of names) {
      const first = firstUses.get(name.text);
      if (!first) continue;
      const message = `The name '${name.text}' is already used in this <beans> element.`;
      problems.push({ ...spanOf(name), code: 'duplicate-bean', message, first });
    }
    for (const name of names) if (!firstUses.has(name.text)) firstUses.set(name.text, spanOf(name));
  }
}

/** `isFragment`: the file of an external entity, whose top-level elements stand inside another file's `<beans>`. */
export function readXmlBeans(file: string, document: XmlDocument, isFragment: boolean): BeanFile {
  const beans: BeanDefinition[] = [];
  const aliases: Alias[] = [];
  const imports: Import[] = [];
  const scans: Scan[] = [];
  let appliesAnnotations = false;
  const placeholderSources: PropertySourceElement[] = [];
  const propertyFiles: PropertySourceElement[] = [];
  const unmodelled: Unmodelled[] = [];
  const strays: Value[] = [];
  const mentions: Mention[] = [];
  const problems: Problem[] = [];
  const unnamedCounts = new Map<string, number>();

  function generateName(base: string): string {
    const count = unnamedCounts.get(base) ?? 0;
    unnamedCounts.set(base, count + 1);
    return `${base}#${count}`;
  }

  function defineValue(element: XmlElement, name: Text, value: Value, { profiles }: Defaults): void {
    const writtenScope = valueOf(element, 'scope');
    const scoping = { scope: writtenScope?.text || undefined, writtenScope, passesScopeOn: true };
    const naming = { name: name.text, names: [name], anchor: spanOf(name) };
    beans.push(defineBean({ ...spanOf(element), ...naming, ...scoping, file, value, profiles }));
  }

  function readForeign(reader: Reader, element: XmlElement): void {
    const id = valueOf(element, 'id');
    const opaque: Value = { kind: 'opaque', what: `<${element.name}>`, ...nameSpanOf(element) };
    if (id?.text) defineValue(element, id, opaque, reader.defaults);
    for (const { name, value } of element.attributes) {
      const isSure = familyOf(element) !== undefined && /(?:^|-)ref$/.test(name) && !/[\s,]/.test(value.text);
      if (MENTIONING.test(name)) mentions.push({ name: value, isSure });
    }
    for (const child of element.children) {
      const kind = kindOf(child);
      if (STRAY_KINDS.has(kind) || kind.startsWith('util:')) strays.push(readValueElement(reader, child));
      else readForeign(reader, child);
    }
  }

  function readMember(reader: Reader, element: XmlElement): void {
    const kind = kindOf(element);
    const { defaults } = reader;
    const { start } = element;
    if (kind === 'beans') readGroup(element.children, defaultsOf(element, defaults), element);
    else if (kind === 'import') {
      const resource = requiredValue(reader, element, 'resource');
      if (resource) imports.push({ start, resource: trimText(resource), isEntity: false, profiles: defaults.profiles });
    } else if (kind === 'alias') {
      const [name, alias] = [requiredValue(reader, element, 'name'), requiredValue(reader, element, 'alias')];
      if (name) aliases.push({ file, start, name, alias: alias ?? { ...name, text: '' }, profiles: defaults.profiles });
    } else if (kind === 'context:property-placeholder') placeholderSources.push(readPropertySource(reader, element));
    else if (kind === 'context:property-override')
      placeholderSources.push({ ...readPropertySource(reader, element), overrides: true });
    else if (kind === 'context:annotation-config') appliesAnnotations = true;
    else if (kind === 'context:component-scan') scans.push(readScan(reader, element));
    else if (WEAVING_ELEMENTS.includes(kind)) beans.push(...readWeaving(reader, element, generateName));
    else if (kind.startsWith('util:') && ruleOf(kind)) {
      const value = readValueElement(reader, element);
      const id = valueOf(element, 'id');
      const implied = value.kind === 'constant' ? value.field : value.kind === 'path' ? value.path : undefined;
      const name = id?.text ? id : implied;
      if (name?.text) defineValue(element, name, value, defaults);
      else strays.push(value);
    } else if (familyOf(element) !== 'beans') {
      unmodelled.push({ ...nameSpanOf(element), what: `<${element.name}>` });
      readForeign(reader, element);
    } else if (kind !== 'description') {
      // A misspelt <bean> is reported once; its name stays known so that references to it are not.
      const name = valueOf(element, 'id');
      const value: Value = { kind: 'opaque', what: `<${element.name}>`, ...nameSpanOf(element) };
      if (name?.text) defineValue(element, name, value, defaults);
    }
  }

  function readGroup(members: readonly XmlElement[], defaults: Defaults, group?: XmlElement): void {
    const reader: Reader = {
      file,
      defaults,
      problems,
      strays,
      propertyFiles,
      readInnerBean: (element) => readBean(reader, element),
      readForeign: (element) => readForeign(reader, element),
    };
    const own: BeanDefinition[] = [];
    for (const member of members) {
      if (kindOf(member) !== 'bean') readMember(reader, member);
      else {
        const bean = readBean(reader, member, generateName);
        beans.push(bean);
        own.push(bean);
      }
    }
    reportDuplicates(own, problems);
    for (const { path, parent, start } of document.includes) {
      if (parent === group) imports.push({ start, resource: path, isEntity: true, profiles: defaults.profiles });
    }
    if (group?.hasUnseenContent) unmodelled.push({ ...nameSpanOf(group), what: 'an entity' });
  }

  const [root] = document.roots;
  if (isFragment) {
    for (const element of document.roots) validateElement(element, 'beans', problems);
    readGroup(document.roots, NO_DEFAULTS);
  } else if (root) {
    validateElement(root, undefined, problems);
    readGroup(root.children, defaultsOf(root, NO_DEFAULTS), root);
  }
  const cutShort = document.problems.find(({ code }) => code === 'limit');
  if (cutShort) unmodelled.push({ ...spanOf(cutShort), what: 'a file that is too large to read' });
  for (const placed of [beans, imports]) placed.sort((a, b) => a.start - b.start);
  return {
    path: file,
    beans,
    aliases,
    imports,
    scans,
    appliesAnnotations: appliesAnnotations || scans.some(({ isBare }) => !isBare) || beans.some(readsConfigurations),
    isCode: false,
    placeholderSources,
    propertyFiles,
    unmodelled,
    strays,
    mentions,
    problems,
  };
}
