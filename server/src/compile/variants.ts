/** Which variants of a bean are compiled, and what must hold at start-up for a bean to be one of them. */
import { checkFindings } from '../checks/check-findings.js';
import { anyOf, implies, not, type Condition } from '../model/conditions.js';
import { originalOf } from '../model/definitions.js';
import { resolveBean } from '../resolve/beans/bean.js';
import type { Analysis } from '../resolve/analysis.js';
import { lookUpParentOf, parentOf } from '../resolve/inheritance.js';
import { hasProfiles, mayBeCollection, variantsOf, type Variant } from '../resolve/variants.js';
import { unique } from '../base/collections.js';
import type { Lookup, Target } from '../contexts/bean-lookup.js';
import { ancestryOf } from '../contexts/inheritance.js';
import { array, fields, object, quote } from './code/code.js';
import { conditionCode } from './profiles.js';

/** An unlikely one has not been checked, and the class of any may have a value only in other profiles. */
function canBeMade(analysis: Analysis, variant: Variant): boolean {
  const resolution = resolveBean(analysis, variant);
  const isFaulty = (): boolean => checkFindings(analysis, resolution).some(({ severity }) => severity === 'error');
  return resolution.bean.construction.kind !== 'unknown' && !(variant.isUnlikely && isFaulty());
}

/** The first also stands in where no other is for the active profiles. */
export function compiledVariantsOf(analysis: Analysis, target: Target): readonly Target[] {
  const all = variantsOf(analysis, target);
  const makeable = all.length > 1 ? all.filter((variant) => canBeMade(analysis, variant)) : all;
  return makeable.length > 0 ? makeable : all;
}

/** Each parent that a top-level bean, its inner beans or their ancestors name, as any profile may find it. */
export function parentLinksOf(analysis: Analysis, target: Target): { name: string; lookup: Lookup }[] {
  const children = resolveBean(analysis, target).sites.flatMap((site) =>
    site.kind === 'bean' && site.role === 'parent' && site.bean ? [{ bean: site.bean, context: site.context }] : [],
  );
  return children
    .flatMap((child) => ancestryOf(child, (one) => parentOf(analysis, one)))
    .flatMap(({ bean, context }) =>
      bean.parent
        ? [
            {
              name: bean.parent.text,
              lookup: lookUpParentOf(analysis, { bean: originalOf(bean), context }, bean.parent),
            },
          ]
        : [],
    );
}

/** A parent, an alias or a collection is compiled into the bean that uses it, so nothing else would notice its absence. */
export function requirementsOf(analysis: Analysis, target: Target, when: Condition): string | undefined {
  if (!hasProfiles(target.context)) return undefined;
  const requirements: [Condition, string][] = [];
  for (const { name, lookup } of parentLinksOf(analysis, target)) {
    const message = `its parent '${name}' is not defined under the active profiles`;
    if (lookup.choices?.length) requirements.push([anyOf(lookup.choices.map(({ condition }) => condition)), message]);
  }
  for (const site of resolveBean(analysis, target).sites) {
    if (site.kind !== 'bean' || site.role !== 'reference' || !site.isCertain || !site.choices?.length) continue;
    const isBypassed = site.targets.some((one) => one.bean.name !== site.name || mayBeCollection(analysis, one));
    const message = `there is no bean named '${site.name}' under the active profiles`;
    if (isBypassed) requirements.push([anyOf(site.choices.map(({ condition }) => condition)), message]);
  }
  const original = { ...target, bean: originalOf(target.bean) };
  const compiled = new Set(compiledVariantsOf(analysis, original).map(({ bean }) => bean));
  for (const { bean, context } of variantsOf(analysis, original).filter((variant) => !compiled.has(variant.bean)))
    requirements.push([
      not(context.conditionOf(bean)),
      'the active profiles give it no class, or one that its settings do not fit',
    ]);
  const codes = requirements
    .filter(([condition]) => !implies(when, condition))
    .map(([condition, message]) => object(fields({ when: conditionCode(condition), otherwise: quote(message) })));
  return codes.length > 0 ? array(unique(codes)) : undefined;
}
