/** The parts of a context's configuration as code. */
import { scopeOf } from '../resolve/analysis.js';
import { resolveBean, resolveBeans, resolveInner } from '../resolve/beans/bean.js';
import { resolveClass } from '../resolve/beans/classes.js';
import { Exported } from '../languages/typescript/modules/exported.js';
import { mergedOf } from '../resolve/inheritance.js';
import { uniqueBy } from '../base/collections.js';
import { placeOf } from '../base/text.js';
import { effectiveBeansOf, lookUpBean, type Target } from '../contexts/bean-lookup.js';
import type { Context } from '../contexts/context.js';
import { exposedTypeOf, targetType } from './bean-types.js';
import { fields, key, lines, object, quote } from './code/code.js';
import { definitionCode, definitionsOf, draftFor } from './definitions.js';
import { addType, type Job, type TypeTable } from './job.js';
import { placeholderDefinitions } from './values/property-files.js';

function concreteBeansOf({ analysis }: Job, context: Context): Target[] {
  const targets = effectiveBeansOf(context).map((bean) => ({ bean, context }));
  resolveBeans(analysis, targets);
  return targets.filter((target) => !mergedOf(analysis, target).isAbstract);
}

export function refuseUnmodelled(job: Job): void {
  const { files, beans } = job.context;
  const holders = [...files.map(({ path, unmodelled }) => ({ file: path, unmodelled })), ...beans];
  for (const { file, unmodelled } of holders) {
    for (const part of unmodelled)
      job.refuse(placeOf(file, part), `This cannot be compiled: Beanlens does not model ${part.what}.`);
  }
  for (const { path, imports } of files) {
    for (const declaration of imports.filter(
      (one) => job.analysis.configuration.importedBy(path, one).mayBeElsewhere,
    )) {
      job.refuse(
        placeOf(path, declaration.resource),
        'This import cannot be compiled: the file that it names is not known now.',
      );
    }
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
  const placeholders = context.files.flatMap((file) => placeholderDefinitions(draftFor(job, context, ''), file));
  return [...placeholders, ...concreteBeansOf(job, context).flatMap((target) => definitionsOf(job, target))];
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

export function aliasDefinitions(job: Job): string[] {
  return job.context.files
    .flatMap(({ aliases }) => aliases)
    .map(({ file, name, alias, profiles }) => {
      const when = job.conditionOf(placeOf(file, alias), profiles);
      return object(fields({ alias: quote(alias.text), name: quote(name.text), when }));
    });
}

/** Every name that `getBean` takes, but for those of the parent's and the external beans. */
export function publicBeans(job: Job): TypeTable {
  const { analysis, context } = job;
  const table: TypeTable = new Map();
  function add(name: string, target: Target): void {
    if (mergedOf(analysis, target).isAbstract) return;
    addType(table, name, targetType(job, target));
    if (resolveBean(analysis, target).bean.type.isFactoryBean)
      addType(table, `&${name}`, targetType(job, target, true));
  }
  for (const target of concreteBeansOf(job, context)) {
    for (const name of [job.nameOf(target), ...target.bean.names.map(({ text }) => text)]) add(name, target);
  }
  for (const alias of context.names().aliases.keys()) {
    for (const target of lookUpBean(context, alias).targets) add(alias, target);
  }
  return table;
}
