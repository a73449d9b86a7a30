/** Beans that are named after their class or method, and so are found and renamed through it. */
import { decapitalize } from '../../model/components.js';
import type { BeanDefinition } from '../../model/definitions.js';
import type { Analysis } from '../../resolve/analysis.js';
import type { Site } from '../../resolve/findings.js';
import { unique } from '../../base/collections.js';
import type { Place } from '../../base/text.js';
import type { SourceSymbol } from '../../types/sources.js';
import { replacement, type Edit } from '../edits.js';
import { isDeclaration, textOf } from '../sites.js';
import { sitesNaming } from './references.js';

function componentsAt({ configuration }: Analysis, symbol: SourceSymbol): BeanDefinition[] {
  const beansAt = ({ file, start }: Place): readonly BeanDefinition[] =>
    configuration.everything.fileAt(file)?.beans.filter(({ origin, anchor }) => origin && anchor.start === start) ?? [];
  return configuration.everything.appliesAnnotations && !symbol.isAlias ? unique(symbol.places().flatMap(beansAt)) : [];
}

/** The uses of the beans that a class or method makes by its annotations. */
export const usesOfComponent = (analysis: Analysis, symbol: SourceSymbol): Site[] =>
  sitesNaming(analysis, componentsAt(analysis, symbol)).filter((site) => !isDeclaration(site));

export function renameImplied(analysis: Analysis, symbol: SourceSymbol, newName: string): Edit[] {
  return componentsAt(analysis, symbol).flatMap((bean) => {
    const impliedBy = (name: string): string => (bean.origin?.method ? name : decapitalize(name));
    if (!bean.origin?.isNameImplied || bean.name !== impliedBy(symbol.name)) return [];
    const isSpelt = (site: Site): boolean =>
      site.kind === 'bean' &&
      site.role !== 'wired' &&
      textOf(analysis, site.file).slice(site.start, site.end) === bean.name;
    return sitesNaming(analysis, [bean])
      .filter(isSpelt)
      .map((site) => replacement(analysis, site, impliedBy(newName)));
  });
}
