/** A constructor or method, as something to call. */
import { once } from '../../../base/collections.js';
import { placeOf } from '../../../base/text.js';
import type { Parameter, Signature, Type } from '../../../types/model.js';
import { annotationOf, overloadKeyOf, type Method } from '../classes/members.js';
import { erasedNameOf, textOf, type ResolvedType } from '../classes/types.js';
import { CONSTRUCTOR, lastNameOf, simpleNameOf, type Expression } from '../declarations.js';
import { readJavadoc } from '../sources/javadoc.js';
import { keyOf, sourceFileOf } from './declared.js';

/** Gives the type of a member of `method.owner`. Types have members and members types, so it is passed in. */
export type Wrap = (type: ResolvedType, method: Pick<Method, 'owner'>) => Type;

const stringsOf = (value: Expression | undefined): (string | undefined)[] =>
  value?.kind === 'array' ? value.items.flatMap(stringsOf) : [value?.kind === 'string' ? value.value : undefined];

/** Spring takes the full name, with `$` or with dots, and the simple one. */
function hasTypeName(type: ResolvedType, written: string): boolean {
  const [own = '', asked = ''] = [erasedNameOf(type), written.trim()].map((name) => name.replaceAll('$', '.'));
  return own === asked || own.endsWith(`.${asked}`) || own === lastNameOf(asked);
}

function parametersOf(method: Method, wrap: Wrap): Parameter[] {
  const { owner, declaration } = method;
  const file = sourceFileOf(owner);
  const renaming = annotationOf(owner, declaration, 'java.beans.ConstructorProperties');
  const names = renaming ? stringsOf(renaming.values.get('value')) : declaration.parameters.map(({ name }) => name);
  return method.parameterTypes().map((type, index) => {
    const name = names[index] ?? `arg${index}`;
    const span = declaration.parameters[index]?.span;
    return {
      name,
      isNameless: names[index] === undefined,
      type: wrap(type, method),
      isOptional: false,
      isRest: false,
      hasTypeName: (written) => hasTypeName(type, written),
      declared: {
        name,
        key: keyOf(owner, `${overloadKeyOf(method)}#${index}`),
        files: file === undefined ? [] : [file],
        isClass: false,
        places: () => (file !== undefined && span ? [placeOf(file, span)] : []),
        documentation: () => readJavadoc(declaration.comment).parameters.get(name) ?? '',
        deprecation: () => undefined,
      },
    };
  });
}

export function describeMethod({ owner, declaration, parameterTypes, returnType }: Method): string {
  const parameters = parameterTypes().map((type, index) =>
    `${textOf(type)} ${declaration.parameters[index]?.name ?? ''}`.trim(),
  );
  const head =
    declaration.name === CONSTRUCTOR
      ? simpleNameOf(owner.declaration)
      : `${declaration.isStatic ? 'static ' : ''}${textOf(returnType())} ${declaration.name}`;
  return `${head}(${parameters.join(', ')})`;
}

/** `made` is what a constructor makes. */
export function signatureOf(method: Method, wrap: Wrap, made?: Type): Signature {
  const returnType = once(() => made ?? wrap(method.returnType(), method));
  return {
    isGeneric: false,
    parameters: once(() => parametersOf(method, wrap)),
    returnType,
    resultFor: () => ({ type: returnType() }),
    text: () => describeMethod(method),
  };
}
