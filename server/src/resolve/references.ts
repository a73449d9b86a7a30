import type { Reach } from '../model/definitions.js';
import { sliceText, type Text } from '../base/text.js';
import type { Type } from '../types/model.js';
import { assumptionOf, lookUpBean, type Lookup } from '../contexts/bean-lookup.js';
import { lookUpParent } from '../contexts/inheritance.js';
import { addFault, addSite, type Scope } from './analysis.js';
import type { BeanRole } from './findings.js';
import { askerOf } from './lookup.js';
import { expandAll } from './placeholders.js';
import type { ResolvedReference } from './resolved.js';
import { offeredVariantsOf } from './variants.js';

/** Each of several names belongs to a profile of its own, of which its lookup knows nothing. */
const NO_CHOICE: Pick<Lookup, 'choices' | 'excluded'> = {};

export interface ReferenceOptions {
  readonly reach?: Reach;
  readonly expected?: Type | undefined;
}

export function isExternalBean({ analysis }: Pick<Scope, 'analysis'>, name: string): boolean {
  const { settings } = analysis.configuration.projectFiles.project;
  return analysis.conventions.isBuiltInBean(name) || settings.externalBeans.some(({ text }) => text === name);
}

/** An entity is part of the file that includes it, so `local` reaches across the two. */
function reachOf({ analysis, context, file }: Scope, reach: Reach): Reach {
  if (reach !== 'local') return reach;
  return analysis.configuration.isFragment(file) || context.fileAt(file)?.imports.some(({ isEntity }) => isEntity)
    ? 'any'
    : reach;
}

export function resolveReference(
  scope: Scope,
  written: Text,
  role: BeanRole,
  options: ReferenceOptions = {},
): ResolvedReference {
  const wantsFactory = written.text.startsWith('&');
  const text = wantsFactory ? sliceText(written, 1) : written;
  const { analysis, context, bean } = scope;
  const reach = reachOf(scope, options.reach ?? 'any');
  const asker = askerOf(scope);
  // A default may be overridden when the application starts.
  const isFixed = !(text.text.includes(':') && context.hasPlaceholder(text.text));
  const names = expandAll(scope, text);
  const lookups = names.map((known): Lookup => {
    const name = known ?? text.text;
    const lookup =
      role === 'parent' && bean
        ? lookUpParent({ bean, context }, name, asker)
        : lookUpBean(context, name, asker, reach);
    const { targets, aliases } = lookup;
    const { choices, excluded } = names.length > 1 ? NO_CHOICE : lookup;
    const isCertain =
      known !== undefined &&
      isFixed &&
      name !== '' &&
      role !== 'mention' &&
      (role === 'parent' || !isExternalBean(scope, name));
    addSite(scope, text, {
      kind: 'bean',
      role,
      name,
      targets,
      aliases,
      reach,
      expected: options.expected,
      isCertain,
      choices,
      excluded,
    });
    return lookup;
  });
  const found = lookups.length > 1 ? lookups.flatMap((lookup) => lookup.targets) : (lookups[0]?.targets ?? []);
  const getsBean = role === 'reference' || role === 'factory';
  const targets = getsBean
    ? found.flatMap((target) => offeredVariantsOf(analysis, target, () => assumptionOf(context, asker)))
    : found;
  const isInjected = !['pointcut', 'mention', 'alias', 'parent'].includes(role) && !bean?.weaving;
  if (isInjected && targets.some((target) => target.bean.weaving && target.bean.weaving.kind !== 'springOnly'))
    addFault(scope, text, { kind: 'not-compilable', what: 'a pointcut or an advisor as a bean' });
  const variableName = lookups[0]?.variableAlias?.name.text;
  return {
    name: names[0] ?? text.text,
    written,
    wantsFactory,
    targets,
    skipsOwnContext: reach === 'parent',
    variableName,
  };
}
