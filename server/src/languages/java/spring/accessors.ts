/** The setters and getters of JavaBeans, as any version of Spring finds them. */
import { unique } from '../../../base/collections.js';
import { allMethodsOf, type Method } from '../classes/members.js';
import type { ClassType } from '../classes/types.js';
import type { MethodDeclaration } from '../declarations.js';

export interface Accessors {
  /** Nearest first, whether public or not, and with those that are overridden. */
  readonly setters: readonly Method[];
  readonly getters: readonly Method[];
}

const isSetter = ({ name, parameters }: MethodDeclaration): boolean =>
  parameters.length === 1 && name.startsWith('set');

const isGetter = ({ name, parameters, returnType }: MethodDeclaration): boolean =>
  parameters.length === 0 &&
  (name.startsWith('get') || name.startsWith('is')) &&
  !(returnType.kind === 'primitive' && returnType.name === 'void');

const withFirst = (name: string, change: (first: string) => string): string => change(name.charAt(0)) + name.slice(1);
const lowerFirst = (name: string): string => withFirst(name, (first) => first.toLowerCase());
export const upperFirst = (name: string): string => withFirst(name, (first) => first.toUpperCase());

/** `setChip` gives `chip`, and `setURL` gives `URL`. */
export function propertyNameOf(method: string): string {
  const stem = method.slice(method.startsWith('is') ? 2 : 3);
  return /^\p{Lu}{2}/u.test(stem) ? stem : lowerFirst(stem);
}

/** The static methods of an interface are not inherited. */
const accessorsAmong = (type: ClassType, isWanted: (method: MethodDeclaration) => boolean): Method[] =>
  allMethodsOf(type, (method) => isWanted(method) && (isSetter(method) || isGetter(method))).filter(
    ({ owner, declaration }) => !declaration.isStatic || owner.declaration.kind !== 'interface',
  );

/** Spring tries the written name with its first letter in either case. */
export function accessorsOf(type: ClassType, property: string): Accessors {
  const stems = property === '' ? [] : [upperFirst(property), lowerFirst(property)];
  const names = new Set(stems.flatMap((stem) => [`set${stem}`, `get${stem}`, `is${stem}`]));
  const methods = accessorsAmong(type, ({ name }) => names.has(name));
  return {
    setters: methods.filter(({ declaration }) => isSetter(declaration)),
    getters: methods.filter(({ declaration }) => isGetter(declaration)),
  };
}

export function propertyNamesOf(type: ClassType): string[] {
  const methods = accessorsAmong(type, ({ name, visibility }) => visibility === 'public' && name !== 'getClass');
  return unique(methods.map(({ declaration }) => propertyNameOf(declaration.name))).filter((name) => name !== '');
}

/** A class of this name beside it may define any property. */
export function hasBeanInfo({ found, name }: ClassType): boolean {
  const infoName = `${name}BeanInfo`;
  return (found?.source ? found.loader.findSource(infoName) : found?.loader.findInPlace(infoName)) !== undefined;
}
