/** Reads the declarations of a class file, as chapter 4 of the JVM's specification lays them out. */
import { NONE } from '../../../base/collections.js';
import {
  CONSTRUCTOR,
  namedType,
  type Annotation,
  type ClassDeclaration,
  type FieldDeclaration,
  type MethodDeclaration,
  type Modifiers,
  type TypeName,
} from '../declarations.js';
import { Cursor, reading, Unreadable } from './bytes.js';
import { ConstantPool } from './constant-pool.js';
import { readClassSignature, readMethodSignature, readTypeSignature } from './signatures.js';

const MAGIC = 0xcafebabe;
const [PUBLIC, PRIVATE, PROTECTED, STATIC, FINAL] = [1, 2, 4, 8, 0x10];
const [INTERFACE, ABSTRACT, SYNTHETIC, ANNOTATION, ENUM] = [0x200, 0x400, 0x1000, 0x2000, 0x4000];
const DEPRECATED: Annotation = { name: 'java.lang.Deprecated', values: new Map() };

/** A cursor at the content of the attribute with this name. */
type Attributes = (name: string) => Cursor | undefined;

interface RawMember {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Attributes;
}

function readAttributes(cursor: Cursor, pool: ConstantPool): Attributes {
  const found = cursor.list(() => {
    const attribute = { name: pool.text(cursor.u2()), at: cursor.at + 4 };
    cursor.skip(cursor.u4());
    return attribute;
  });
  return (wanted) => {
    const attribute = found.find(({ name }) => name === wanted);
    return attribute && new Cursor(cursor.bytes, attribute.at);
  };
}

/** Bridges and all else that the compiler has made up are left out. */
function readMembers(cursor: Cursor, pool: ConstantPool): RawMember[] {
  return cursor
    .list(() => ({
      flags: cursor.u2(),
      name: pool.text(cursor.u2()),
      descriptor: pool.text(cursor.u2()),
      attributes: readAttributes(cursor, pool),
    }))
    .filter(({ flags, name, attributes }) => !(flags & SYNTHETIC) && !attributes('Synthetic') && name !== '<clinit>');
}

function signatureIn(attributes: Attributes, pool: ConstantPool): string | undefined {
  const cursor = attributes('Signature');
  return cursor && pool.text(cursor.u2());
}

function modifiersOf(flags: number, attributes: Attributes, pool: ConstantPool): Modifiers {
  const cursor = attributes('RuntimeVisibleAnnotations');
  const annotations = cursor?.list(() => pool.annotation(cursor)) ?? NONE;
  const isUnmarked = attributes('Deprecated') && !annotations.some(({ name }) => name === DEPRECATED.name);
  return {
    visibility: flags & PUBLIC ? 'public' : flags & PRIVATE ? 'private' : flags & PROTECTED ? 'protected' : 'package',
    isStatic: (flags & STATIC) !== 0,
    isFinal: (flags & FINAL) !== 0,
    isAbstract: (flags & ABSTRACT) !== 0,
    annotations: isUnmarked ? [...annotations, DEPRECATED] : annotations,
  };
}

function fieldOf({ flags, name, descriptor, attributes }: RawMember, pool: ConstantPool): FieldDeclaration {
  const constant = attributes('ConstantValue');
  return {
    ...modifiersOf(flags, attributes, pool),
    name,
    type: readTypeSignature(signatureIn(attributes, pool) ?? descriptor),
    isEnumConstant: (flags & ENUM) !== 0,
    initialiser: constant && pool.constant(constant.u2(), descriptor),
  };
}

/** From `-parameters`, else from `-g`. */
function parameterNamesOf(
  { flags, attributes }: RawMember,
  types: readonly TypeName[],
  pool: ConstantPool,
): (string | undefined)[] {
  const listed = attributes('MethodParameters');
  const indexes = listed?.list(() => listed.u4() >>> 16, listed.u1());
  if (indexes?.some(Boolean)) return indexes.map((index) => (index === 0 ? undefined : pool.text(index)));
  const code = types.length > 0 ? attributes('Code') : undefined;
  code?.skip(4);
  code?.skip(code.u4());
  code?.skip(code.u2() * 8);
  const table = code && readAttributes(code, pool)('LocalVariableTable');
  const locals = table?.list(() => ({ start: table.u4() >>> 16, name: table.u4() >>> 16, slot: table.u2() })) ?? [];
  let slot = flags & STATIC ? 0 : 1;
  return types.map((type) => {
    const local = locals.find((candidate) => candidate.slot === slot && candidate.start === 0);
    slot += type.kind === 'primitive' && (type.name === 'long' || type.name === 'double') ? 2 : 1;
    return local && pool.text(local.name);
  });
}

function methodOf(member: RawMember, pool: ConstantPool): MethodDeclaration {
  const { flags, name, descriptor, attributes } = member;
  const erased = readMethodSignature(descriptor);
  const signature = signatureIn(attributes, pool);
  const generic = signature === undefined ? erased : readMethodSignature(signature);
  const names = parameterNamesOf(member, erased.parameters, pool);
  const annotated = attributes('RuntimeVisibleParameterAnnotations');
  const annotations = annotated?.list(() => annotated.list(() => pool.annotation(annotated)), annotated.u1()) ?? [];
  const defaultValue = attributes('AnnotationDefault');
  return {
    ...modifiersOf(flags, attributes, pool),
    name,
    typeParameters: generic.typeParameters,
    returnType: generic.returnType,
    defaultValue: defaultValue && pool.elementValue(defaultValue),
    // Only the descriptor has the parameters that the compiler puts first, so the lists line up at their ends.
    parameters: erased.parameters.map((type, index, { length }) => ({
      name: names[index],
      type: generic.parameters.at(index - length) ?? type,
      annotations: annotations.at(index - length) ?? NONE,
    })),
  };
}

function kindOf(flags: number, superclass: string | undefined): ClassDeclaration['kind'] {
  if (flags & INTERFACE) return flags & ANNOTATION ? 'annotation' : 'interface';
  return flags & ENUM ? 'enum' : superclass === 'java.lang.Record' ? 'record' : 'class';
}

function read(cursor: Cursor): ClassDeclaration {
  if (cursor.u4() !== MAGIC) throw new Unreadable('it is no class file');
  cursor.skip(4);
  const pool = new ConstantPool(cursor);
  const className = (): string | undefined => pool.className(cursor.u2());
  const [flags, name = '', superclass] = [cursor.u2(), className(), className()];
  const interfaces = cursor.list(className);
  const fields = readMembers(cursor, pool).map((field) => fieldOf(field, pool));
  const methods = readMembers(cursor, pool).map((method) => methodOf(method, pool));
  const attributes = readAttributes(cursor, pool);
  if (cursor.at > cursor.bytes.length) throw new RangeError();
  const table = attributes('InnerClasses');
  const nested =
    table?.list(() => ({
      name: pool.className(table.u2()),
      outerName: pool.className(table.u2()),
      flags: table.u4() & 0xffff,
    })) ?? [];
  const own = nested.find((entry) => entry.name === name);
  const signature = signatureIn(attributes, pool);
  const generic = signature === undefined ? undefined : readClassSignature(signature);
  const supertypes =
    generic?.supertypes ?? [superclass, ...interfaces].map((type) => (type === undefined ? type : namedType(type)));
  const kind = kindOf(flags, superclass);
  return {
    ...modifiersOf(own?.flags ?? flags, attributes, pool),
    name,
    kind,
    fields,
    outerName: own?.outerName,
    typeParameters: generic?.typeParameters ?? NONE,
    superclass: flags & INTERFACE ? undefined : supertypes[0],
    interfaces: supertypes.slice(1).filter((type) => type !== undefined),
    methods: methods.filter((method) => method.name !== CONSTRUCTOR),
    constructors: kind === 'enum' ? NONE : methods.filter((method) => method.name === CONSTRUCTOR),
    memberClasses: nested.flatMap((entry) =>
      entry.outerName === name && entry.name ? [entry.name.slice(name.length + 1)] : [],
    ),
  };
}

/** Throws `Unreadable`. */
export const readClassFile = (bytes: Buffer): ClassDeclaration => reading(() => read(new Cursor(bytes)));
