/** Types with their names resolved and their type variables filled in, and what each inherits from. */
import { cached, NONE } from '../../../base/collections.js';
import { lastNameOf, OBJECT, type Primitive, type TypeName, type TypeParameter } from '../declarations.js';
import type { JavaClass, Loader } from './java-class.js';
import { outerOf, resolveName, supertypesOf, writtenSupertypesOf } from './names.js';

export interface ClassType {
  readonly kind: 'class';
  readonly name: string;
  /** Absent where the class cannot be seen. */
  readonly found: JavaClass | undefined;
  /** None for a raw type. */
  readonly arguments: readonly ResolvedType[];
}

/** What is left of a type at run time, though a class keeps its arguments: Spring converts items by them. */
export type Erased =
  | ClassType
  | { readonly kind: 'primitive'; readonly name: Primitive }
  | { readonly kind: 'array'; readonly item: ResolvedType };

/** `bounded` is a wildcard, or a type variable that nothing fills. */
export type ResolvedType = Erased | { readonly kind: 'bounded'; readonly text: string; readonly bound: Erased };

/** A class as another inherits it. */
export interface Ancestor extends ClassType {
  /** It is the class itself or a superclass, not one of their interfaces. */
  readonly isInChain: boolean;
}

/** Where a type is written. */
export interface TypeScope {
  readonly own: JavaClass;
  /** For the type parameters of `own`. */
  readonly arguments: readonly ResolvedType[];
  readonly methodParameters?: readonly TypeParameter[];
}

const BOXES: Readonly<Record<Primitive, string>> = {
  boolean: 'Boolean',
  byte: 'Byte',
  char: 'Character',
  short: 'Short',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  void: 'Void',
};
const MAX_ANCESTORS = 500;

export const erase = (type: ResolvedType): Erased => (type.kind === 'bounded' ? type.bound : type);
export const boxNameOf = (primitive: Primitive): string => `java.lang.${BOXES[primitive]}`;

export const classTypeOf = (found: JavaClass): ClassType => ({
  kind: 'class',
  name: found.declaration.name,
  found,
  arguments: NONE,
});

export const classNamed = (loader: Loader, name: string): ClassType => ({
  kind: 'class',
  name,
  found: loader.findInPlace(name),
  arguments: NONE,
});

function resolveVariable(scope: TypeScope, name: string, within: readonly string[]): ResolvedType | undefined {
  const isIt = (parameter: TypeParameter): boolean => parameter.name === name;
  let parameter = scope.methodParameters?.find(isIt);
  const filled = parameter ? undefined : scope.arguments[scope.own.declaration.typeParameters.findIndex(isIt)];
  if (filled) return filled;
  for (
    let holder: JavaClass | undefined = scope.own;
    holder && !parameter;
    holder = holder.declaration.isStatic ? undefined : outerOf(holder)
  )
    parameter = holder.declaration.typeParameters.find(isIt);
  if (!parameter) return undefined;
  // A bound may name its own variable, as in `T extends Comparable<T>`.
  const written = within.includes(name) ? undefined : parameter.bounds[0];
  const bound = written ? erase(resolveType(scope, written, [...within, name])) : classNamed(scope.own.loader, OBJECT);
  return { kind: 'bounded', text: name, bound };
}

export function resolveType(scope: TypeScope, written: TypeName, within: readonly string[] = NONE): ResolvedType {
  const { own } = scope;
  const object = (): ClassType => classNamed(own.loader, OBJECT);
  switch (written.kind) {
    case 'primitive':
      return written;
    case 'array':
      return { kind: 'array', item: resolveType(scope, written.item, within) };
    case 'variable':
      return resolveVariable(scope, written.name, within) ?? object();
    case 'wildcard': {
      const limit = written.bound && resolveType(scope, written.bound, within);
      const text = limit ? `? ${written.isLower ? 'super' : 'extends'} ${textOf(limit)}` : '?';
      return { kind: 'bounded', text, bound: limit && !written.isLower ? erase(limit) : object() };
    }
    case 'named':
      return (
        (own.source && resolveVariable(scope, written.name, within)) ?? {
          kind: 'class',
          ...resolveName(own, written.name),
          arguments: written.arguments.map((argument) => resolveType(scope, argument, within)),
        }
      );
  }
}

/** Without packages, as people write it. */
export function textOf(type: ResolvedType): string {
  if (type.kind === 'bounded') return type.text;
  if (type.kind === 'array') return `${textOf(type.item)}[]`;
  const typeArguments =
    type.kind === 'class' && type.arguments.length > 0 ? `<${type.arguments.map(textOf).join(', ')}>` : '';
  return lastNameOf(type.name).replace(/(?<=.)\$(?=.)/g, '.') + typeArguments;
}

/** Equal for types that are one at run time. */
export function erasedNameOf(type: ResolvedType): string {
  const erased = erase(type);
  return erased.kind === 'array' ? `${erasedNameOf(erased.item)}[]` : erased.name;
}

function parentsOf({ found, arguments: typeArguments, isInChain }: Ancestor): Ancestor[] {
  if (!found) return [];
  const written = writtenSupertypesOf(found);
  return supertypesOf(found).map((parent, index) => ({
    kind: 'class',
    ...parent,
    arguments:
      written[index]?.arguments.map((argument) => resolveType({ own: found, arguments: typeArguments }, argument)) ??
      NONE,
    isInChain: isInChain && index === 0 && found.declaration.superclass !== undefined,
  }));
}

function listAncestors(type: ClassType): readonly Ancestor[] {
  const byName = new Map<string, Ancestor>([[type.name, { ...type, isInChain: true }]]);
  for (const ancestor of byName.values())
    for (const parent of byName.size < MAX_ANCESTORS ? parentsOf(ancestor) : [])
      cached(byName, parent.name, () => parent);
  if (type.found?.declaration.superclass === undefined && type.found)
    cached(byName, OBJECT, () => ({ ...(type.found ? classNamed(type.found.loader, OBJECT) : type), isInChain: true }));
  return [...byName.values()].toSorted((a, b) => Number(b.isInChain) - Number(a.isInChain));
}

const ancestors = new WeakMap<ClassType | JavaClass, readonly Ancestor[]>();

/** The type itself, its superclasses and then their interfaces: the order in which a method is looked for. */
export const ancestorsOf = (type: ClassType): readonly Ancestor[] =>
  cached(ancestors, (type.arguments.length === 0 && type.found) || type, () => listAncestors(type));

export const ancestorNamed = (type: ResolvedType, name: string): Ancestor | undefined => {
  const erased = erase(type);
  return erased.kind === 'class' ? ancestorsOf(erased).find((ancestor) => ancestor.name === name) : undefined;
};

export const isInterface = ({ found }: ClassType): boolean =>
  found?.declaration.kind === 'interface' || found?.declaration.kind === 'annotation';
