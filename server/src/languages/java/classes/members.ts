/** The methods and fields that a type declares or inherits. */
import { once, uniqueBy } from '../../../base/collections.js';
import {
  lastNameOf,
  type Annotation,
  type Declaration,
  type FieldDeclaration,
  type MethodDeclaration,
} from '../declarations.js';
import type { JavaClass } from './java-class.js';
import { mayName } from './names.js';
import { ancestorsOf, erasedNameOf, resolveType, type ClassType, type ResolvedType } from './types.js';

export interface Method {
  readonly owner: JavaClass;
  readonly declaration: MethodDeclaration;
  readonly parameterTypes: () => readonly ResolvedType[];
  readonly returnType: () => ResolvedType;
}

export interface Field {
  readonly owner: JavaClass;
  readonly declaration: FieldDeclaration;
  readonly type: () => ResolvedType;
}

function methodOf(owner: JavaClass, { arguments: typeArguments }: ClassType, declaration: MethodDeclaration): Method {
  const scope = { own: owner, arguments: typeArguments, methodParameters: declaration.typeParameters };
  return {
    owner,
    declaration,
    parameterTypes: once(() => declaration.parameters.map(({ type }) => resolveType(scope, type))),
    returnType: once(() => resolveType(scope, declaration.returnType)),
  };
}

export function constructorsOf(type: ClassType): Method[] {
  const { found } = type;
  return found ? found.declaration.constructors.map((constructor) => methodOf(found, type, constructor)) : [];
}

/** Nearest first, with those that are overridden. */
export function allMethodsOf(type: ClassType, isWanted: (method: MethodDeclaration) => boolean): Method[] {
  const methods: Method[] = [];
  for (const ancestor of ancestorsOf(type)) {
    const { found } = ancestor;
    if (!found) continue;
    for (const method of found.declaration.methods)
      if (isWanted(method)) methods.push(methodOf(found, ancestor, method));
  }
  return methods;
}

/** By simple names, as a class that cannot be seen may be known by no more. */
export const overloadKeyOf = (method: Method): string =>
  `${method.declaration.name}(${method
    .parameterTypes()
    .map((type) => lastNameOf(erasedNameOf(type)))
    .join()})`;

export const withoutOverridden = (methods: readonly Method[]): readonly Method[] =>
  methods.length > 1 ? uniqueBy(methods, overloadKeyOf) : methods;

export function fieldsOf(type: ClassType, isWanted: (field: FieldDeclaration) => boolean): Field[] {
  const fields = ancestorsOf(type).flatMap(({ found: owner, arguments: typeArguments }) =>
    owner
      ? owner.declaration.fields.filter(isWanted).map((declaration) => ({
          owner,
          declaration,
          type: once(() => resolveType({ own: owner, arguments: typeArguments }, declaration.type)),
        }))
      : [],
  );
  return uniqueBy(fields, ({ declaration }) => declaration.name);
}

/** The annotation with one of these full names. */
export const annotationOf = (
  owner: JavaClass,
  { annotations }: Pick<Declaration, 'annotations'>,
  ...names: string[]
): Annotation | undefined =>
  annotations.find((annotation) => names.some((name) => mayName(owner, annotation.name, name)));
