/** A resolved bean as a definition for the runtime. */
import { allOf, ALWAYS, anyOf, not } from '../model/conditions.js';
import { originalOf, type BeanDefinition } from '../model/definitions.js';
import { scopeOf } from '../resolve/analysis.js';
import { resolveBean } from '../resolve/beans/bean.js';
import { lookUpParentOf, mergedOf, parentOf } from '../resolve/inheritance.js';
import { expand } from '../resolve/placeholders.js';
import type { LifecycleMethod, ResolvedBean } from '../resolve/resolved.js';
import { unique } from '../base/collections.js';
import { placeOf } from '../base/text.js';
import type { Target } from '../contexts/bean-lookup.js';
import { presenceOf } from '../contexts/claims.js';
import { lineageOf, type Context } from '../contexts/context.js';
import { ancestryOf } from '../contexts/inheritance.js';
import { configuredTypeOf } from './bean-types.js';
import { block, fields, lines, member, namesUsedIn, quote, strings, typeKey, union } from './code/code.js';
import { installedPackageOf } from '../languages/typescript/file-kinds.js';
import { RUNTIME_PACKAGE } from '../languages/typescript/config/packages.js';
import { callbacksCode, madeClassCode } from './components.js';
import { fixName, type Draft } from './draft.js';
import { addType, type Job } from './job.js';
import { ownAliasesOf } from './names.js';
import { conditionCode } from './profiles.js';
import { compiledVariantsOf, requirementsOf } from './variants.js';
import { externalNameOf, noteBean } from './values/references.js';
import { anchorOf, configureStatements, constructionCode, rootOf } from './statements.js';
import { settersCode } from './overrides.js';
import { PROCESSOR_METHODS } from '../resolve/advice/join-points.js';
import { advisedCode } from './advice.js';
import type { BeanClass } from '../types/classes.js';

const wiringIf = (code: string): string[] => (namesUsedIn(code).has('wiring') ? ['wiring'] : []);

function roleOf({ job }: Draft, { definition, type, scope }: ResolvedBean): string | undefined {
  if (definition.isInner || scope !== 'singleton') return undefined;
  const { resourceBeans } = job.analysis.configuration.resourcesOf(job.context);
  if (resourceBeans.some(({ kind, bean }) => kind === 'placeholders' && bean === originalOf(definition)))
    return 'placeholders';
  return PROCESSOR_METHODS.some((method) => type.exposed?.member(method)) ? 'postProcessor' : undefined;
}

function isLazy({ definition, type, context }: ResolvedBean): boolean {
  // A listener would miss events, and a resolver's default parent may be too incomplete to start.
  return (definition.lazy && !type.raw?.member('onApplicationEvent')) || definition.name === context.defaultParent;
}

function lifecycleCode(
  draft: Draft,
  bean: ResolvedBean,
  method: LifecycleMethod | undefined,
  builtIn: string,
): string | undefined {
  if (!method || method.name === builtIn) return undefined;
  const isOptional = bean.type.raw?.nonNullable().member(method.name)?.isOptional;
  return `(bean) => ${rootOf(draft, bean)}${member(method.name)}${isOptional ? '?.' : ''}()`;
}

/** To a stream or a client, `destroy()` means to abort, which would spoil the orderly stop that is named. */
function hasForeignDestroy({ destroy, type }: ResolvedBean): boolean {
  const isNamed = typeof destroy === 'object' && destroy.name !== 'destroy';
  const [file] = (isNamed ? type.raw?.nonNullable().member('destroy')?.files : undefined) ?? [];
  return file !== undefined && (installedPackageOf(file) ?? RUNTIME_PACKAGE) !== RUNTIME_PACKAGE;
}

function dependsOnNames(draft: Draft, bean: ResolvedBean): string[] {
  return bean.dependsOn.map(({ name, written, targets }) => {
    const [target] = targets;
    if (written) fixName(draft, placeOf(bean.definition.file, written), written.text.replace(/^&/, ''), name);
    if (target) return target.bean.names.length > 0 ? name : draft.job.nameOf(target);
    const external = externalNameOf(draft, name);
    if (external !== undefined) addType(draft.job.externalBeans, external, 'unknown');
    return (
      external ?? draft.job.refuse(anchorOf(bean), `It depends on '${name}', which is not a bean of this context.`)
    );
  });
}

/** The eager beans that its `BeanName` strings name. It may fetch them as it starts, when nothing can be awaited. */
function namedBeansOf(draft: Draft, bean: BeanDefinition): string[] {
  const { job, context, top } = draft;
  const sites = top ? resolveBean(job.analysis, { bean: top, context }).sites : [];
  const named = sites.flatMap((site) =>
    site.kind === 'bean' && site.role === 'name' && site.bean === bean ? site.targets : [],
  );
  const isEager = (target: Target): boolean => {
    const { isAbstract, scope = 'singleton' } = mergedOf(job.analysis, target);
    return !isAbstract && scope === 'singleton' && !target.bean.lazy;
  };
  return unique(named.filter(isEager).map((target) => noteBean({ job, known: new Map() }, [target])));
}

/** What a bean inherits is compiled into it, so an alias that names its parent cannot be turned at start-up. */
function fixAliasOfParent(draft: Draft, child: Target): void {
  const { analysis } = draft.job;
  const { bean, context } = child;
  const alias = bean.parent && lookUpParentOf(analysis, child, bean.parent).variableAlias;
  const value = alias && expand(scopeOf(analysis, context, alias.file, bean), alias.name);
  if (alias && value !== undefined) fixName(draft, placeOf(alias.file, alias.name), alias.name.text, value);
}

function fixNames(draft: Draft, { className, definition, context }: ResolvedBean): void {
  for (const text of [className, definition.parent && { ...definition.parent, file: definition.file }]) {
    const value = text && expand(scopeOf(draft.job.analysis, context, text.file, definition), text);
    if (text && value !== undefined) fixName(draft, text, text.text, value);
  }
  const hasAliases = lineageOf(context).some((one) => one.names().aliases.size > 0);
  const links =
    definition.parent && hasAliases
      ? ancestryOf({ bean: definition, context }, (one) => parentOf(draft.job.analysis, one))
      : [];
  for (const link of links) fixAliasOfParent(draft, link);
  const { factoryMethod, initMethod, destroyMethod } = mergedOf(draft.job.analysis, { bean: definition, context });
  for (const name of [factoryMethod, initMethod, destroyMethod]) {
    if (!name?.template) continue;
    if (context.hasPlaceholder(name.text))
      draft.job.refuse(
        name,
        `'${name.text}' names a method, so its placeholders need a value in a file, or a default.`,
      );
    fixName(draft, name, name.template.text, name.text);
  }
}

/** With lookup methods, a class may be made although its constructor is protected. */
function classValueOf({ job: { imports } }: Draft, found: BeanClass): string {
  return found.obstacle() ? `${imports.runtime('guardedClass')}(${imports.of(found)})` : imports.of(found);
}

function traitsOf(draft: Draft, bean: ResolvedBean, isInner: boolean): string[] {
  const { definition, construction, type, scope } = bean;
  if (!isInner && scope !== 'singleton' && scope !== 'prototype') {
    draft.job.refuse(anchorOf(bean), `The scope '${scope}' cannot run: there are only 'singleton' and 'prototype'.`);
  }
  const lazy = !isInner && isLazy(bean);
  const isPrototype = !isInner && scope === 'prototype';
  const role = roleOf(draft, bean);
  const target = { bean: definition, context: bean.context };
  const scopeFrom = isInner ? undefined : mergedOf(draft.job.analysis, target).scopeTemplate;
  return fields({
    aliases: !definition.isInner && strings(ownAliasesOf(bean.context, definition)),
    when: !isInner && conditionCode(draft.when),
    requires: !isInner && requirementsOf(draft.job.analysis, target, draft.when),
    scope: isInner ? quote('inner') : isPrototype && quote(scope),
    scopeFrom: scopeFrom && quote(scopeFrom),
    lazy,
    primary: !isInner && definition.primary,
    noCandidate: !isInner && !definition.autowireCandidate,
    role: role && quote(role),
    processesFactory: !definition.isInner && type.exposed?.member('postProcessBeanFactory') !== undefined,
    factoryBean: type.isFactoryBean,
    type:
      (lazy || isPrototype || scopeFrom !== undefined) &&
      (construction.kind === 'new' ? classValueOf(draft, construction.class) : madeClassCode(draft.job, bean)),
    dependsOn: strings(dependsOnNames(draft, bean)),
  });
}

export function definitionCode(outer: Draft, bean: ResolvedBean, name: string, isInner: boolean): string {
  const { job } = outer;
  const { definition, construction } = bean;
  const making: Draft = { ...outer, bean: definition, dependencies: [], known: new Map() };
  const configuring: Draft = { ...making, dependencies: [] };
  fixNames(making, bean);
  const made = constructionCode(making, bean);
  const statements = construction.kind === 'unknown' ? [] : configureStatements(configuring, bean);
  const body = block(statements);
  const setters = isInner ? undefined : settersCode(configuring, bean);
  const maker = ['new', 'value', 'invocation'].includes(construction.kind) ? 'create' : 'produce';
  const parts = [
    ...fields({ name: quote(name), ...job.originOf(definition) }),
    ...traitsOf(making, bean, isInner),
    ...fields({ needs: strings(making.dependencies), [maker]: `(${wiringIf(made).join('')}) => ${made}` }),
    ...fields({ uses: strings([...configuring.dependencies, ...namedBeansOf(making, definition)]) }),
    ...fields({ advice: advisedCode(making, bean) }),
    ...(statements.length > 0 ? [`configure(${['bean', ...wiringIf(body)].join(', ')}) ${body}`] : []),
    ...fields({
      setters,
      postConstruct: callbacksCode(making, bean, 'postConstruct'),
      preDestroy: callbacksCode(making, bean, 'preDestroy'),
      init: lifecycleCode(making, bean, bean.init, 'afterPropertiesSet'),
      hasForeignDestroy: hasForeignDestroy(bean),
      destroy:
        bean.destroy === 'inferred'
          ? job.imports.runtime('dispose')
          : lifecycleCode(making, bean, bean.destroy, 'destroy'),
    }),
  ];
  const known = [...making.known].map(([other, types]) => `${typeKey(other)}: ${union(types)}`);
  const typeArguments = [configuredTypeOf(job, bean), ...(known.length > 0 ? [`{ ${known.join('; ')} }`] : [])];
  job.toDescribe.push(...(construction.kind === 'new' ? [construction.class] : [bean.type.raw]), bean.type.exposed);
  return lines(`define<${typeArguments.join(', ')}>({`, parts, '})');
}

export function draftFor(job: Job, context: Context, owner: string, top?: BeanDefinition): Draft {
  return {
    job,
    context,
    owner,
    top,
    bean: top,
    when: top ? (presenceOf(context, top) ?? context.conditionOf(top)) : ALWAYS,
    dependencies: [],
    known: new Map(),
    inner: [],
    defineInner: (draft, bean, name) => void draft.inner.push(definitionCode(draft, bean, name, true)),
  };
}

/** The definition of each variant of a top-level bean, followed by those of its inner beans. */
export function definitionsOf(job: Job, target: Target): string[] {
  const name = job.nameOf(target);
  const variants = compiledVariantsOf(job.analysis, target);
  const own = draftFor(job, target.context, name, target.bean).when;
  const others = anyOf(variants.slice(1).map(({ bean, context }) => context.conditionOf(bean)));
  return variants.flatMap((variant, index) => {
    // The first takes every case that no other is for.
    const draft = {
      ...draftFor(job, target.context, name, variant.bean),
      ...(index === 0 && { when: allOf([own, not(others)]) }),
    };
    return [definitionCode(draft, resolveBean(job.analysis, variant).bean, name, false), ...draft.inner];
  });
}
