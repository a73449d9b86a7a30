/** The code for what only annotations can ask. */
import type { Assignment, ResolvedBean } from '../resolve/resolved.js';
import type { Text } from '../base/text.js';
import { array, call, key, member, object, quote } from './code/code.js';
import { exportOfType } from './code/exports.js';
import type { Draft } from './draft.js';
import type { Job } from './job.js';

/** TypeScript lets brackets reach a private member, and still checks its type. */
const reach = (root: string, name: string, isRestricted: boolean): string =>
  root + (isRestricted ? `[${quote(name)}]` : member(name));

/** `undefined` for a member that any code could write. */
export function annotatedWrite(root: string, { steps: [step], access }: Assignment, value: string): string | undefined {
  if (!access || step?.kind !== 'property') return undefined;
  if (access === 'readonly') return call('Object.assign', root, object([`${key(step.name)}: ${value}`]));
  const target = reach(root, step.name, true);
  return step.method === undefined ? `${target} = ${value}` : call(target, value);
}

/** `target` is the bean, or the class to make it from. */
export const bindingCode = ({ imports }: Job, prefix: Text, target: string): string =>
  call(
    `new ${imports.runtime('Binder')}(wiring.context.environment, wiring.context.types).bind`,
    quote(prefix.text),
    target,
  );

/** A method that the container or the definition calls anyway is called once. */
export function callbacksCode(
  { job }: Draft,
  bean: ResolvedBean,
  when: 'postConstruct' | 'preDestroy',
): string | undefined {
  const named = when === 'postConstruct' ? bean.init : bean.destroy;
  const others = [when === 'postConstruct' ? 'afterPropertiesSet' : 'destroy', typeof named === 'object' && named.name];
  const root = bean.type.raw?.isNullable()
    ? call(job.imports.runtime('present'), 'bean', quote(bean.definition.name))
    : 'bean';
  const codes = (bean.wiring?.[when] ?? [])
    .filter(({ name }) => !others.includes(name.text))
    .map(({ name, isRestricted }) => `(bean) => ${reach(root, name.text, isRestricted)}()`);
  return codes.length > 0 ? array(codes) : undefined;
}

/** The class that a method or function is declared to give, by which a search finds its bean before that exists. */
export function madeClassCode(job: Job, { definition, type }: ResolvedBean): string | undefined {
  const found = type.raw && exportOfType(job.types, type.raw);
  // A package may declare a class that it does not export when it runs, and a bean file never asked for this one.
  const isImportable = definition.origin !== undefined || found?.origin.module.kind === 'file';
  return found?.isClass && isImportable && !found.obstacle() ? job.imports.of(found) : undefined;
}
