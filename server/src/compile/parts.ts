/** The parts of a context's configuration as code. */
import { ALWAYS, canHold, parseProfiles } from '../model/conditions.js';
import type { BeanDefinition, PropertySourceElement } from '../model/definitions.js';
import { scopeOf } from '../resolve/analysis.js';
import { resolveBean, resolveBeans, resolveInner } from '../resolve/beans/bean.js';
import { resolveClass } from '../resolve/beans/classes.js';
import { Exported } from '../languages/typescript/modules/exported.js';
import { mergedOf } from '../resolve/inheritance.js';
import { lookUpName } from '../resolve/lookup.js';
import { expansionsOf } from '../resolve/placeholders.js';
import { addTo, uniqueBy } from '../base/collections.js';
import { placeOf } from '../base/text.js';
import { effectiveBeansOf, type Target } from '../contexts/bean-lookup.js';
import { presenceOf } from '../contexts/claims.js';
import type { Context } from '../contexts/context.js';
import { exposedTypeOf, targetType } from './bean-types.js';
import { key, lines } from './code/code.js';
import { definitionCode, definitionsOf, draftFor } from './definitions.js';
import { addType, type Job, type TypeTable } from './job.js';
import { compiledVariantsOf } from './variants.js';
import { placeholderDefinition } from './values/property-files.js';
import { refuseRegistrars, refuseUnreachableOverrides } from './overrides.js';
import { adviserDefinitions, refuseUnwoven } from './advice.js';
import { obstaclesInFile, unmodelledIn } from '../resolve/obstacles.js';

function concreteBeansOf({ analysis }: Job, context: Context): Target[] {
  const targets = effectiveBeansOf(context)
    .filter((bean) => !bean.weaving && canHold(presenceOf(context, bean) ?? ALWAYS))
    .map((bean) => ({ bean, context }));
  resolveBeans(analysis, targets);
  return targets.filter((target) => !mergedOf(analysis, target).isAbstract);
}

export function refuseUnmodelled(job: Job): void {
  refuseUnwoven(job);
  for (const obstacle of job.context.files.flatMap((file) => obstaclesInFile(job.analysis, file)))
    job.refuse(obstacle, `This cannot be compiled: it is ${obstacle.what}.`);
  for (const { file, anchor, profiles, unmodelled } of job.context.beans) {
    for (const obstacle of unmodelledIn(file, unmodelled))
      job.refuse(obstacle, `This cannot be compiled: it is ${obstacle.what}.`);
    const malformed = profiles.find((profile) => !parseProfiles(profile));
    if (malformed !== undefined)
      job.refuse(placeOf(file, anchor), `The profile expression '${malformed}' is malformed.`);
  }
}

/** An abstract bean is the way to have a class described that is no bean. */
function describeAbstractBeans(job: Job): void {
  for (const bean of effectiveBeansOf(job.context)) {
    const target = { bean, context: job.context };
    if (bean.className && mergedOf(job.analysis, target).isAbstract) {
      const found = resolveClass(scopeOf(job.analysis, job.context, bean.file, bean), bean.className, 'named');
      if (found instanceof Exported && found.making() === 'new') job.toDescribe.push(found);
    }
  }
}

export function beanDefinitions(job: Job): string[] {
  const { context } = job;
  describeAbstractBeans(job);
  refuseUnreachableOverrides(job);
  // The start loads configurers in the order of their definitions, so an element follows the bean that it follows here.
  const elementsAfter = new Map<BeanDefinition | undefined, PropertySourceElement[]>();
  let last: BeanDefinition | undefined;
  const { configurers, overriders } = job.analysis.configuration.resourcesOf(context);
  for (const { definition } of [...configurers, ...overriders]) {
    if (!('anchor' in definition)) addTo(elementsAfter, last, definition);
    else if (!definition.isInner) last = definition;
  }
  const following = (bean?: BeanDefinition): string[] =>
    (elementsAfter.get(bean) ?? []).map((element) => placeholderDefinition(draftFor(job, context, ''), element));
  const beans = concreteBeansOf(job, context);
  refuseRegistrars(job, beans);
  return [
    ...following(),
    ...beans.flatMap((target) => [...definitionsOf(job, target), ...following(target.bean)]),
    ...adviserDefinitions(draftFor(job, context, '')),
  ];
}

/** Each bundle's definitions by locale, as fields. */
export function viewBundles(job: Job): string[] {
  const bundles = uniqueBy(job.analysis.configuration.resourcesOf(job.context).viewBundles, ({ basename }) => basename);
  return bundles.map(({ basename, locales }) => {
    const byLocale = locales.map(({ locale, context }) => {
      const definitions = concreteBeansOf(job, context).flatMap((target) => definitionsOf(job, target));
      return `${key(locale)}: ${lines('[', definitions, ']')}`;
    });
    return `${key(basename)}: ${lines('{', byLocale, '}')}`;
  });
}

/** The editors inside a `CustomEditorConfigurer` that code has come to use. One may use another, which is then added. */
export function entryEditorDefinitions(job: Job): string[] {
  const definitions: string[] = [];
  for (const [definition, { name, configurer }] of job.entryEditors) {
    const bean = resolveInner(scopeOf(job.analysis, configurer.context, definition.file, configurer.bean), definition);
    const draft = draftFor(job, job.context, name);
    addType(job.innerBeans, name, exposedTypeOf(job, bean));
    definitions.push(definitionCode(draft, bean, name, false), ...draft.inner);
  }
  return definitions;
}

/** Every name that `getBean` takes, but for those of the parent's and the external beans. */
export function publicBeans(job: Job): TypeTable {
  const { analysis, context } = job;
  const table: TypeTable = new Map();
  function add(name: string, target: Target): void {
    if (target.bean.weaving || mergedOf(analysis, target).isAbstract) return;
    for (const variant of compiledVariantsOf(analysis, target)) {
      addType(table, name, targetType(job, variant));
      if (resolveBean(analysis, variant).bean.type.isFactoryBean)
        addType(table, `&${name}`, targetType(job, variant, true));
    }
  }
  const standpoint = { analysis, context, file: '' };
  const addAlias = (name: string): void => lookUpName(standpoint, name).targets.forEach((target) => add(name, target));
  for (const target of concreteBeansOf(job, context)) add(job.nameOf(target), target);
  for (const { name, names } of context.beans) for (const { text } of names) if (text !== name) addAlias(text);
  for (const alias of context.names().aliases.keys())
    addAlias((context.hasPlaceholder(alias) ? expansionsOf(standpoint, alias)[0]?.value : undefined) ?? alias);
  return table;
}
