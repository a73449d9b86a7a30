/** What an expression starts from: a bean, a class, or the surroundings of the process. */
import type { Text } from '../../base/text.js';
import type { BeanClass } from '../../types/classes.js';
import { addSite, type Scope } from '../analysis.js';
import { typeOfReference } from '../beans/bean-types.js';
import { noFindings } from '../findings.js';
import { mergedOf } from '../inheritance.js';
import { isExternalBean, resolveReference } from '../references.js';
import { isForbidden } from './members.js';
import type { Term } from '../resolved.js';
import { faulty, refuse, typingOf, type Setting } from './typing.js';

/** The maps that every expression can read, each with the operation that does. */
export const SYSTEM_MAPS: ReadonlyMap<string, 'systemProperty' | 'environmentVariable'> = new Map([
  ['systemProperties', 'systemProperty'],
  ['systemEnvironment', 'environmentVariable'],
]);

/** Spring has these without a definition: two properties of the root object, and a bean. */
const CONTAINER_NAMES = new Set(['beanFactory', 'scope', 'environment']);

export function namesBean({ scope }: Setting, name: Text): boolean {
  const { targets } = resolveReference({ ...scope, findings: noFindings() }, name, 'mention');
  return targets.length > 0 || (isExternalBean(scope, name.text) && !SYSTEM_MAPS.has(name.text));
}

/** A scope of the application's own adds names, such as a batch step's `jobParameters`. */
function mayHaveScopedNames({ analysis, context, bean, enclosing = [] }: Scope): boolean {
  if (analysis.conventions.scopes) return false;
  return [...enclosing, bean].some((one) => {
    const merged = one && mergedOf(analysis, { bean: one, context });
    const isPlain = ['singleton', 'prototype'].includes(merged?.scope ?? 'singleton');
    return !merged || merged.isAbstract || merged.isIncomplete || !isPlain;
  });
}

/** `isBare`: it is written without `@`, and so may also be something other than a bean. */
export function beanTerm(setting: Setting, source: Text, name: Text, isBare: boolean): Term {
  const { scope, isConditional } = setting;
  const isContainers = (CONTAINER_NAMES.has(name.text) || SYSTEM_MAPS.has(name.text)) && !namesBean(setting, name);
  const role = isContainers || (isBare && mayHaveScopedNames(scope)) ? 'mention' : 'reference';
  const reference = resolveReference(scope, name, role);
  if (isContainers) return refuse(setting, source, `'${name.text}'${SYSTEM_MAPS.has(name.text) ? ' as a whole' : ''}`);
  return { ...typingOf(typeOfReference(scope.analysis, reference)), kind: 'bean', source, reference, isConditional };
}

export function findClass({ scope, types }: Setting, written: Text): BeanClass | undefined {
  const names = written.text.includes('{') ? [] : (types?.classNamesFor(written.text) ?? []);
  const lookups = names.flatMap((name) => scope.analysis.findClass(name, scope.file) ?? []);
  // A class that may be out of sight is not proven missing.
  const lookup = (['found', 'unknowable', 'missing'] as const)
    .map((kind) => lookups.find((one) => one.kind === kind))
    .find(Boolean);
  if (!lookup) return undefined;
  addSite(scope, written, { kind: 'class', name: written.text, lookup, use: 'value', isCertain: true });
  return lookup.kind === 'found' && lookup.target.obstacle() !== 'interface' ? lookup.target : undefined;
}

export function classTerm(setting: Setting, source: Text, name: Text): Term {
  if (isForbidden(setting, name, 'class')) return faulty(source);
  if (name.text.includes('{')) return refuse(setting, source, 'a placeholder as a class name');
  const found = findClass(setting, name);
  if (!found) return { ...typingOf(undefined), kind: 'opaque', source, what: 'a class whose types are not known' };
  return { ...typingOf(found.staticType()), kind: 'class', source, class: found };
}
