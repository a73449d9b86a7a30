/** Adds to a class what the compiler would: its superclass, its constructor, and the members of enums and records. */
import { NONE } from '../../../base/collections.js';
import {
  CONSTRUCTOR,
  lastNameOf,
  namedType,
  OBJECT,
  simpleNameOf,
  STRING,
  VOID,
  type ClassDeclaration,
  type FieldDeclaration,
  type Import,
  type MethodDeclaration,
  type NamedType,
  type ParameterDeclaration,
  type TypeName,
} from '../declarations.js';
import { generatedMethod, parameterOf } from './generated.js';
import { withLombokMembers } from './lombok.js';

function superclassOf(own: ClassDeclaration): NamedType | undefined {
  if (own.kind === 'enum') return namedType('java.lang.Enum', [namedType(simpleNameOf(own))]);
  if (own.kind === 'record') return namedType('java.lang.Record');
  return own.kind === 'class' && own.name !== OBJECT ? (own.superclass ?? namedType(OBJECT)) : undefined;
}

function withEnumMembers(own: ClassDeclaration): ClassDeclaration {
  const type = namedType(simpleNameOf(own));
  const methods = [
    generatedMethod(own, 'values', NONE, { kind: 'array', item: type }),
    generatedMethod(own, 'valueOf', [parameterOf('name', namedType(STRING))], type),
  ];
  return { ...own, methods: [...own.methods, ...methods.map((method) => ({ ...method, isStatic: true }))] };
}

function erasureOf(type: TypeName): string {
  if (type.kind === 'array') return `${erasureOf(type.item)}[]`;
  return type.kind === 'wildcard' ? '?' : lastNameOf(type.name);
}

const erasuresOf = (parameters: readonly ParameterDeclaration[]): string =>
  parameters.map(({ type }) => erasureOf(type)).join();

function withRecordMembers(own: ClassDeclaration, components: readonly ParameterDeclaration[]): ClassDeclaration {
  const fields = components.map(({ name = '', ...component }): FieldDeclaration => ({
    ...component,
    name,
    visibility: 'private',
    isStatic: false,
    isFinal: true,
    isAbstract: false,
    isEnumConstant: false,
    initialiser: undefined,
  }));
  const accessors = fields
    .filter((field) => !own.methods.some(({ name, parameters }) => name === field.name && parameters.length === 0))
    .map((field) => generatedMethod(field, field.name, NONE, field.type));
  const hasCanonical = own.constructors.some(({ parameters }) => erasuresOf(parameters) === erasuresOf(components));
  return {
    ...own,
    fields: [...fields, ...own.fields],
    methods: [...own.methods, ...accessors],
    constructors: [
      ...own.constructors,
      ...(hasCanonical ? [] : [generatedMethod(own, CONSTRUCTOR, components, VOID, own.visibility)]),
    ],
  };
}

/** AspectJ's weaver adds the method by which bean files get at an aspect. */
function withAspectMembers(own: ClassDeclaration): ClassDeclaration {
  if (!own.annotations.some(({ name }) => lastNameOf(name) === 'Aspect')) return own;
  const aspectOf = generatedMethod(own, 'aspectOf', NONE, namedType(simpleNameOf(own)));
  return { ...own, methods: [...own.methods, { ...aspectOf, isStatic: true }] };
}

function constructorsOf(own: ClassDeclaration): readonly MethodDeclaration[] {
  if (own.kind !== 'class') return own.kind === 'record' ? own.constructors : NONE;
  const declared =
    own.constructors.length > 0 ? own.constructors : [generatedMethod(own, CONSTRUCTOR, NONE, VOID, own.visibility)];
  if (own.outerName === undefined || own.isStatic) return declared;
  const outer = parameterOf('this$0', namedType(own.outerName.replaceAll('$', '.')));
  return declared.map((constructor) => ({ ...constructor, parameters: [outer, ...constructor.parameters] }));
}

export function withImplicitMembers(
  written: ClassDeclaration,
  components: readonly ParameterDeclaration[],
  imports: readonly Import[],
): ClassDeclaration {
  const { kind } = written;
  const plain =
    kind === 'enum' ? withEnumMembers(written) : kind === 'record' ? withRecordMembers(written, components) : written;
  const own = withAspectMembers(withLombokMembers(plain, imports));
  return { ...own, superclass: superclassOf(own), constructors: constructorsOf(own) };
}
