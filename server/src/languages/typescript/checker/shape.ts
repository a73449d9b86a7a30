/** Sorts a type into the few shapes that editors, collections and paths tell apart. */
import { ElementFlags, ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import type { LiteralType, Symbol as CompilerSymbol, Type as CompilerType, TypeReference } from 'typescript/sync';
import { once } from '../../../base/collections.js';
import type { BuiltInClass, Declaration, MarkerKind, Shape, Type } from '../../../types/model.js';
import { isPlatformFile } from '../file-kinds.js';
import type { Program, Session } from '../compiler/program.js';

/** Wraps a type that is found from the one being sorted. */
export type Derive = (find: (type: CompilerType, session: Session) => CompilerType | undefined) => Type;

/** Wraps a symbol that is found from the type being sorted. */
export type Declare = (find: (type: CompilerType) => CompilerSymbol | undefined) => Declaration | undefined;

const MARKERS: readonly MarkerKind[] = [
  'beanName',
  'viewName',
  'handlerMethodName',
  'messageCode',
  'propertyPath',
  'resourcePath',
  'attributesCsv',
];
const BUILT_INS: readonly BuiltInClass[] = ['Date', 'RegExp', 'URL', 'Locale'];
const simpleShapes = once((): readonly (readonly [TypeFlags, Shape])[] => [
  [TypeFlags.Any | TypeFlags.Unknown | TypeFlags.InstantiableNonPrimitive, { kind: 'any' }],
  [TypeFlags.String, { kind: 'string' }],
  [TypeFlags.Number, { kind: 'number' }],
  [TypeFlags.BigInt, { kind: 'bigint' }],
  [TypeFlags.Boolean, { kind: 'boolean' }],
  [TypeFlags.Null, { kind: 'null' }],
  [TypeFlags.Undefined | TypeFlags.Void, { kind: 'undefined' }],
  [TypeFlags.TemplateLiteral | TypeFlags.StringMapping, { kind: 'pattern' }],
  [TypeFlags.NonPrimitive, { kind: 'object', isPlain: true }],
]);

/** The shapes that need no question to the compiler. */
export const simpleShapeOf = (flags: TypeFlags): Shape | undefined =>
  simpleShapes().find(([mask]) => flags & mask)?.[1];

const argumentsOf = (type: CompilerType, { checker }: Session): readonly CompilerType[] =>
  type.isTypeReference() ? checker.getTypeArguments(type) : [];

/** An enum with a single member is that member's type. */
function enumMemberOf(type: CompilerType): CompilerSymbol | undefined {
  const symbol = type.getSymbol();
  return symbol && symbol.flags & SymbolFlags.Enum ? [...symbol.getExports().values()][0] : symbol;
}

function literalShapeOf(type: LiteralType, program: Program, declare: Declare): Shape {
  const symbol = type.flags & TypeFlags.EnumLiteral ? enumMemberOf(type) : undefined;
  if (!symbol) return { kind: 'literal', value: type.value };
  const member = {
    name: symbol.name,
    enumName: symbol.getParent()?.name ?? '',
    file: program.fileNameOf(symbol.declarations[0]?.path ?? ''),
    declaration: () => declare(enumMemberOf),
  };
  return { kind: 'literal', value: type.value, member };
}

function tupleShapeOf(type: TypeReference, derive: Derive): Shape | undefined {
  if (!type.isTupleType()) return undefined;
  const { elementFlags, fixedLength, readonly: isReadonly } = type.getTarget();
  if (elementFlags.length > fixedLength + 1) return { kind: 'any' };
  const at = (index: number): Type => derive((own, session) => argumentsOf(own, session)[index]);
  return {
    kind: 'tuple',
    items: Array.from({ length: fixedLength }, (_, index) => at(index)),
    required: elementFlags.filter((flags) => flags & ElementFlags.Required).length,
    rest: elementFlags.length > fixedLength ? at(fixedLength) : undefined,
    isReadonly,
  };
}

function libraryShapeOf(type: CompilerType, derive: Derive): Shape | undefined {
  const symbol = type.getSymbol();
  if (!symbol?.declarations.some(({ path }) => isPlatformFile(path))) return undefined;
  const argument = (index: number): Type => derive((own, session) => argumentsOf(own, session)[index]);
  const isReadonly = !['Array', 'Set', 'Map'].includes(symbol.name);
  if (['Array', 'ReadonlyArray', 'Iterable', 'ArrayLike'].includes(symbol.name)) {
    return { kind: 'array', item: argument(0), isReadonly, isIterable: symbol.name === 'Iterable' };
  }
  if (['Set', 'ReadonlySet'].includes(symbol.name)) return { kind: 'set', item: argument(0), isReadonly };
  if (['Map', 'ReadonlyMap'].includes(symbol.name))
    return { kind: 'map', key: argument(0), value: argument(1), isReadonly };
  if (symbol.name === 'Object') return { kind: 'any' };
  const name = BUILT_INS.find((candidate) => candidate === symbol.name);
  return name && { kind: 'builtIn', name };
}

function objectShapeOf(type: CompilerType, { checker }: Session, derive: Derive): Shape {
  const kind = (type.getSymbol()?.flags ?? 0) & (SymbolFlags.Class | SymbolFlags.Interface);
  // Only an interface that merges with a class can make its instances callable.
  if (kind === Number(SymbolFlags.Class) && type.isTypeReference()) return { kind: 'object', isPlain: false };
  if (checker.getSignaturesOfType(type, SignatureKind.Construct).length > 0) return { kind: 'constructor' };
  if (checker.getSignaturesOfType(type, SignatureKind.Call).length > 0) return { kind: 'other' };
  if (kind & SymbolFlags.Class) return { kind: 'object', isPlain: false };
  const [index, otherIndex] = checker.getIndexInfosOfType(type);
  const properties = checker.getPropertiesOfType(type);
  if (index && !otherIndex && properties.length === 0) {
    const key = derive((own, session) => session.checker.getIndexInfosOfType(own)[0]?.keyType);
    const value = derive((own, session) => session.checker.getIndexInfosOfType(own)[0]?.valueType);
    return { kind: 'record', key, value, isReadonly: index.isReadonly };
  }
  const isEmptyLiteral =
    !index && properties.length === 0 && type.isObjectType() && type.objectFlags & ObjectFlags.Anonymous;
  if (isEmptyLiteral) return { kind: 'any' };
  const needsMethod = properties.some(({ flags }) => flags & SymbolFlags.Method && !(flags & SymbolFlags.Optional));
  return { kind: 'object', isPlain: !needsMethod };
}

function intersectionShapeOf(
  type: CompilerType,
  parts: readonly CompilerType[],
  session: Session,
  derive: Derive,
): Shape {
  const { checker } = session;
  if (parts.every(({ flags }) => flags & TypeFlags.Object)) return objectShapeOf(type, session, derive);
  if (!checker.isTypeAssignableTo(checker.getStringType(), type)) {
    return { kind: parts.some(({ flags }) => flags & TypeFlags.InstantiableNonPrimitive) ? 'any' : 'other' };
  }
  const names = new Set(
    parts.filter((part) => part.isObjectType()).flatMap((part) => part.getProperties().map(({ name }) => name)),
  );
  const kind = MARKERS.find((marker) => names.has(`~${marker}`));
  if (!kind) return { kind: 'string' };
  return {
    kind: 'string',
    marker: { kind, argument: derive((own, now) => now.checker.getTypeOfPropertyOfType(own, `~${kind}`)) },
  };
}

export function shapeOf(
  type: CompilerType,
  session: Session,
  program: Program,
  derive: Derive,
  declare: Declare,
): Shape {
  if (type.isLiteralType()) return literalShapeOf(type, program, declare);
  if (type.isUnionType()) {
    const members = type
      .getTypes()
      .map((_, index) => derive((own) => (own.isUnionType() ? own.getTypes()[index] : undefined)));
    return { kind: 'union', members };
  }
  if (type.isIntersectionType()) return intersectionShapeOf(type, type.getTypes(), session, derive);
  // An enum member that is computed has no value that we could check.
  if (type.flags & TypeFlags.Enum) return { kind: 'any' };
  if (!type.isObjectType()) return { kind: 'other' };
  const tuple = type.isTypeReference() ? tupleShapeOf(type, derive) : undefined;
  return tuple ?? libraryShapeOf(type, derive) ?? objectShapeOf(type, session, derive);
}
