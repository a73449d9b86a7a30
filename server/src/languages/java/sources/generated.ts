/** Declarations that no source spells out. */
import { NONE } from '../../../base/collections.js';
import type { Declaration, MethodDeclaration, ParameterDeclaration, TypeName, Visibility } from '../declarations.js';

export const parameterOf = (name: string, type: TypeName): ParameterDeclaration => ({ name, type, annotations: NONE });

/** It has the place and the Javadoc of its cause. */
export const generatedMethod = (
  { span, comment }: Declaration,
  name: string,
  parameters: readonly ParameterDeclaration[],
  returnType: TypeName,
  visibility: Visibility = 'public',
): MethodDeclaration => ({
  name,
  span,
  comment,
  parameters,
  returnType,
  visibility,
  isStatic: false,
  isFinal: false,
  isAbstract: false,
  annotations: NONE,
  typeParameters: NONE,
});
