/** Beans and the links between them. */
import type { BeanDefinition } from '../model/definitions.js';
import type { Analysis } from '../resolve/analysis.js';
import { resolveBean } from '../resolve/beans/bean.js';
import { typeOfBean } from '../resolve/beans/bean-types.js';
import { linksOf, type Link } from '../resolve/dependencies.js';
import { sitesOf, targetsOf, unitsOf } from '../resolve/file.js';
import { mergedOf } from '../resolve/inheritance.js';
import { isExternalBean } from '../resolve/references.js';
import type { ResolvedValue } from '../resolve/resolved.js';
import { checkBeanSite } from '../checks/rules/references.js';
import { unique, uniqueBy } from '../base/collections.js';
import type { GraphEdge } from '../base/graph-edge.js';
import { fileNameOf } from '../base/paths.js';
import { encloses, placeOf, touches, type Place } from '../base/text.js';
import { aliasesOf, type Target } from '../contexts/bean-lookup.js';
import { leavesOf } from './values.js';
import type { SiteOf } from '../resolve/findings.js';

export interface ListedBean {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly className: string | undefined;
  readonly place: Place;
  readonly dependsOn: readonly string[];
}

export interface GraphNode {
  readonly id: string;
  readonly name: string;
  readonly className: string | undefined;
  readonly product?: string | undefined;
  readonly role: 'focus' | 'neighbour' | 'missing' | 'unverified';
  readonly place: Place;
}

export interface Graph {
  readonly title: string;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

export const beansOfFile = (analysis: Analysis, path: string): Target[] =>
  unitsOf(analysis, path).slice(0, 1).flatMap(targetsOf);

/** Beside the references that are injected, those that a marker type or a Java habit makes of plain strings. */
function allLinksOf(analysis: Analysis, target: Target): Link[] {
  const { bean } = target;
  const isLink = ({ role, targets }: SiteOf<'bean'>): boolean =>
    role === 'mention' ? targets.length > 0 : role === 'name' || (bean.weaving !== undefined && role !== 'declaration');
  const named = sitesOf(analysis, bean.file).flatMap((site): Link[] => {
    if (site.kind !== 'bean' || !isLink(site) || !touches(bean, site.start) || site.name === '') return [];
    const reference = {
      name: site.name,
      written: undefined,
      wantsFactory: false,
      targets: site.targets,
      skipsOwnContext: false,
    };
    return [
      {
        ...placeOf(site.file, site),
        kind: 'property',
        label: /'(.*)'/.exec(site.slot)?.[1] ?? (bean.weaving ? site.slot : ''),
        reference,
      },
    ];
  });
  return [...linksOf(analysis, target), ...named];
}

export const classNameOf = (analysis: Analysis, target: Target): string | undefined => {
  const { className, definitionClass } = mergedOf(analysis, target);
  return (definitionClass ?? className)?.text;
};

export function listBeans(analysis: Analysis, path: string): ListedBean[] {
  return beansOfFile(analysis, path).map((target) => ({
    name: target.bean.name,
    aliases: aliasesOf(target.context, target.bean),
    className: classNameOf(analysis, target),
    place: placeOf(path, target.bean),
    dependsOn: unique(
      allLinksOf(analysis, target).map(({ reference }) => reference.targets[0]?.bean.name ?? reference.name),
    ),
  }));
}

const idOf = ({ file, start }: BeanDefinition): string => `${file}:${start}`;

/** The parameter, or the key of an options object, that a link's bean is passed for. */
function labelOf(analysis: Analysis, source: Target, link: Link): string {
  const { passedIn, reference } = link;
  const holds = (value: ResolvedValue | undefined): boolean =>
    leavesOf(value).some((leaf) =>
      passedIn
        ? leaf.file === passedIn.file && encloses(leaf, passedIn)
        : leaf.kind === 'reference' && leaf.reference === reference,
    );
  const construction =
    passedIn || link.kind === 'creation' ? resolveBean(analysis, source).bean.construction : undefined;
  const given = construction && 'arguments' in construction ? construction.arguments : [];
  const { parameter, value } = given.find((argument) => holds(argument.value)) ?? {};
  const key =
    value?.kind === 'entries' && value.as === 'object' && value.entries.find((entry) => holds(entry.value))?.key;
  if (key && key.kind === 'text') return key.text.text;
  return parameter && !parameter.isDestructured && !(parameter.isNameless && passedIn) ? parameter.name : link.label;
}

/** What references to a bean get, where that is not an instance of its class. */
function productOf(analysis: Analysis, target: Target): string | undefined {
  const { exposed, isFactoryBean } = typeOfBean(analysis, target);
  const isMade = isFactoryBean || 'isAsync' in resolveBean(analysis, target).bean.construction;
  return isMade ? exposed?.text() : undefined;
}

function isBroken(analysis: Analysis, link: Link): boolean {
  const site = sitesOf(analysis, link.file).find(({ kind, end }) => kind === 'bean' && end === link.end);
  const isUnknown = site?.kind === 'bean' && checkBeanSite(analysis, site).some(({ code }) => code === 'unknown-bean');
  return isUnknown && !isExternalBean({ analysis }, link.reference.name);
}

/** The beans that may refer to these. Without autowiring, only those whose file mentions one of the names can. */
function referrersOf(analysis: Analysis, focus: readonly Target[]): Target[] {
  const { configuration } = analysis;
  const names = focus.flatMap(({ bean, context }) => [bean.name, ...aliasesOf(context, bean)]);
  const mentions = (text: string): boolean =>
    configuration.everything.appliesAnnotations || ['autowire', ...names].some((word) => text.includes(word));
  return configuration
    .paths()
    .filter((path) => mentions(configuration.projectFiles.document(path)?.text ?? ''))
    .flatMap((path) => beansOfFile(analysis, path));
}

function componentsScannedBy(analysis: Analysis, path: string): Target[] {
  const scans = unitsOf(analysis, path)[0]?.file.scans ?? [];
  const sources = scans.flatMap((scan) => analysis.configuration.scanned(scan).files.map((file) => file.path));
  return unique(sources).flatMap((source) => beansOfFile(analysis, source));
}

/**
 * A file's beans, the components that it scans, and what they refer to. With `offset`, the bean at that place and its
 * neighbours on both sides.
 */
export function graphOf(analysis: Analysis, path: string, offset?: number): Graph | undefined {
  const all = beansOfFile(analysis, path);
  const chosen = offset === undefined ? undefined : all.find(({ bean }) => touches(bean, offset));
  const focus = chosen ? [chosen] : [...all, ...componentsScannedBy(analysis, path)];
  if (unitsOf(analysis, path).length === 0) return undefined;
  const nodeOf = (target: Target, role: GraphNode['role']): GraphNode => {
    const { bean } = target;
    return {
      id: idOf(bean),
      name: bean.name,
      className: classNameOf(analysis, target),
      product: productOf(analysis, target),
      role,
      place: placeOf(bean.file, bean.anchor),
    };
  };
  const nodes = focus.map((target) => nodeOf(target, 'focus'));
  const edges: GraphEdge[] = [];
  for (const source of focus) {
    for (const link of allLinksOf(analysis, source)) {
      const { targets, name } = link.reference;
      const broken = targets.length === 0 && isBroken(analysis, link);
      const absent: GraphNode = {
        id: `? ${name}`,
        name,
        className: undefined,
        role: broken ? 'missing' : 'unverified',
        place: placeOf(link.file, link),
      };
      for (const node of targets.length > 0 ? targets.map((target) => nodeOf(target, 'neighbour')) : [absent]) {
        nodes.push(node);
        edges.push({ from: idOf(source.bean), to: node.id, label: labelOf(analysis, source, link), broken });
      }
    }
  }
  for (const source of chosen ? referrersOf(analysis, focus) : []) {
    for (const link of allLinksOf(analysis, source)) {
      if (!chosen || !link.reference.targets.some(({ bean }) => bean === chosen.bean)) continue;
      nodes.push(nodeOf(source, 'neighbour'));
      edges.push({
        from: idOf(source.bean),
        to: idOf(chosen.bean),
        label: labelOf(analysis, source, link),
        broken: false,
      });
    }
  }
  return {
    title: chosen ? chosen.bean.name : fileNameOf(path),
    nodes: uniqueBy(nodes, ({ id }) => id),
    edges: uniqueBy(edges, ({ from, to, label }) => `${from}\n${to}\n${label}`),
  };
}
