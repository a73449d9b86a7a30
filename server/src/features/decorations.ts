/** What the editor draws over the text: colours, links and inlay hints. */
import type { Analysis } from '../resolve/analysis.js';
import { resolveBean } from '../resolve/beans/bean.js';
import { sitesOf } from '../resolve/file.js';
import type { Site } from '../resolve/findings.js';
import type { ResolvedBean } from '../resolve/resolved.js';
import { uniqueBy } from '../base/collections.js';
import { encloses, overlaps, type Span } from '../base/text.js';
import { beansOfFile } from './graph.js';
import { declarationsOf, isDeclaration, isResolved, rankSites, textOf } from './sites.js';
import { innerBeansOf, leavesOf } from './values.js';

export const TOKEN_TYPES = ['variable', 'class', 'property', 'method', 'parameter', 'macro'] as const;

export interface Token extends Span {
  readonly type: (typeof TOKEN_TYPES)[number];
  readonly isDeclaration: boolean;
  readonly isDeprecated: boolean;
}

const TYPE_BY_KIND: Partial<Record<Site['kind'], Token['type']>> = {
  bean: 'variable',
  view: 'variable',
  class: 'class',
  property: 'property',
  method: 'method',
  parameter: 'parameter',
  placeholder: 'macro',
  message: 'macro',
};

/** In order and without overlap. A name that leads nowhere keeps the colour of plain text. */
export function tokensOf(analysis: Analysis, path: string): Token[] {
  const text = textOf(analysis, path);
  const isPlain = ({ start, end }: Span): boolean => end > start && !/[\r\n]|\$\{/.test(text.slice(start, end));
  const sites = rankSites(
    sitesOf(analysis, path).filter((site) => site.kind in TYPE_BY_KIND && isResolved(site) && isPlain(site)),
  ).toSorted((a, b) => a.start - b.start);
  const tokens: Token[] = [];
  for (const site of sites) {
    const type = TYPE_BY_KIND[site.kind];
    if (!type || site.start < (tokens.at(-1)?.end ?? 0)) continue;
    const isDeprecated = declarationsOf(site).some((declared) => declared.deprecation() !== undefined);
    tokens.push({ start: site.start, end: site.end, type, isDeclaration: isDeclaration(site), isDeprecated });
  }
  return tokens;
}

export function linksOf(analysis: Analysis, path: string): (Span & { readonly target: string })[] {
  const links = sitesOf(analysis, path).flatMap((site) => {
    const [target, other] = site.kind === 'file' ? site.files : [];
    const isSingle = other === undefined || (site.kind === 'file' && site.what === 'bundle');
    return target !== undefined && isSingle ? [{ start: site.start, end: site.end, target }] : [];
  });
  return uniqueBy(links, ({ start }) => start);
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  readonly kind: 'parameter' | 'autowired';
}

function hintsOf(bean: ResolvedBean, path: string, text: string): InlayHint[] {
  const { construction, definition, assignments } = bean;
  const given = 'arguments' in construction ? construction.arguments : [];
  const named = given.flatMap(({ parameter, place, isNamed, value }): InlayHint[] => {
    if (!parameter || !value || isNamed || place?.file !== path || !encloses(definition, place)) return [];
    // Before the quote of an attribute, so that the hint is not taken for part of the value.
    const offset = /["']/.test(text.charAt(value.start - 1)) ? value.start - 1 : value.start;
    return [{ offset, label: `${parameter.name}:`, kind: 'parameter' }];
  });
  const wired = [
    ...given.filter(({ place }) => !place).map(({ parameter, value }) => ({ slot: parameter?.name, value })),
    ...assignments.filter(({ property }) => !property).map(({ path: slot, value }) => ({ slot, value })),
  ].flatMap(({ slot, value }): InlayHint[] => {
    const names = leavesOf(value).flatMap((part) => (part.kind === 'reference' ? [part.reference.name] : []));
    if (definition.origin)
      return value?.file === path && names.length > 0 && !('reference' in value && value.reference.written)
        ? [{ offset: value.end, label: `← ${names.join(', ')}`, kind: 'autowired' }]
        : [];
    const tagEnd = /^(?:[^>"']|"[^"]*"|'[^']*')*>/.exec(text.slice(definition.start, definition.end))?.[0].length ?? 0;
    return names.length > 0
      ? [{ offset: definition.start + tagEnd, label: `${slot} ← ${names.join(', ')}`, kind: 'autowired' }]
      : [];
  });
  return [...named, ...wired];
}

export function inlayHintsOf(analysis: Analysis, path: string, range: Span): InlayHint[] {
  const targets = beansOfFile(analysis, path).filter(({ bean }) => overlaps(bean, range));
  const beans = targets.flatMap((target) => {
    const { bean } = resolveBean(analysis, target);
    const own = innerBeansOf(bean).filter((inner) => inner.file === path && encloses(target.bean, inner));
    return [bean, ...own.map((inner) => inner.bean)];
  });
  const hints = beans.flatMap((bean) => hintsOf(bean, path, textOf(analysis, path)));
  return hints.filter(({ offset }) => range.start <= offset && offset <= range.end);
}
