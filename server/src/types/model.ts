/** Types, members and calls, as every language answers for them. */
import type { Piece } from '../../../runtime/src/formats/piece.js';
import type { Place } from '../base/text.js';
import type { Converters, Misreading } from './editors.js';

/** Something that the user's code declares: a class, a member or a parameter. */
export interface Declaration {
  readonly name: string;
  /** Equal for the same declaration, however it was reached. */
  readonly key: string;
  readonly files: readonly string[];
  readonly isClass: boolean;
  /** Where its name is declared. */
  places(): readonly Place[];
  documentation(): string;
  /** The text of its `@deprecated` tag, which may be empty. */
  deprecation(): string | undefined;
}

export type MarkerKind =
  'beanName' | 'viewName' | 'handlerMethodName' | 'messageCode' | 'propertyPath' | 'resourcePath' | 'attributesCsv';

export interface Marker {
  readonly kind: MarkerKind;
  /** The `T` of `BeanName<T>` and `PropertyPath<T>`, which may include `undefined`. */
  readonly argument: Type;
}

export interface EnumMember {
  readonly name: string;
  readonly enumName: string;
  readonly file: string;
  readonly declaration: () => Declaration | undefined;
}

export type BuiltInClass = 'Date' | 'RegExp' | 'URL' | 'Locale';

export type Shape =
  /** Anything fits it, or it did not resolve. */
  | { readonly kind: 'any' }
  | { readonly kind: 'string'; readonly marker?: Marker }
  /** Text of a certain form, such as `${number}px`. */
  | { readonly kind: 'pattern' }
  | { readonly kind: 'number' | 'bigint' | 'boolean' | 'null' | 'undefined' }
  | { readonly kind: 'literal'; readonly value: string | number | bigint | boolean; readonly member?: EnumMember }
  | { readonly kind: 'union'; readonly members: readonly Type[] }
  /** `isIterable`: it only runs through its items, so a map serves where those are pairs. */
  | { readonly kind: 'array' | 'set'; readonly item: Type; readonly isReadonly: boolean; readonly isIterable?: boolean }
  | {
      readonly kind: 'tuple';
      readonly items: readonly Type[];
      readonly required: number;
      readonly rest: Type | undefined;
      readonly isReadonly: boolean;
    }
  | { readonly kind: 'map' | 'record'; readonly key: Type; readonly value: Type; readonly isReadonly: boolean }
  | { readonly kind: 'builtIn'; readonly name: BuiltInClass }
  | { readonly kind: 'constructor' }
  /** `isPlain`: a `<map>` can stand for it, with its members as keys. */
  | { readonly kind: 'object'; readonly isPlain: boolean }
  | { readonly kind: 'other' };

/** What it shows that a type lacks a name: a fault, a likely one, a likely one if a similar name is there, or nothing. */
export type Miss = 'proven' | 'likely' | 'if-near' | 'unknown';

/** How a container with editors of its own turns text into one type. */
export interface TextEditor {
  takesText(): boolean;
  describe(): string;
  /** The texts that it takes, where they can be listed. */
  words(): readonly string[];
  memberFor(word: string): Member | undefined;
  /** Those that are converted one by one, which may be the whole. */
  partsOf(text: string): readonly (Piece & { readonly type: Type; readonly isClassName: boolean })[];
  /** `text` is absent where a placeholder hides it. */
  misreadingsOf(text: string | undefined, converters: Converters): readonly Misreading[] | 'no-editor';
}

/** One overload of a method that a call from outside can reach. */
export interface Method {
  readonly member: Member;
  readonly signature: Signature;
  /** Such as `public`, `final` or `async`. `undefined` for one that is not known. */
  has(modifier: string): boolean | undefined;
  /** The type whose code runs, and then those above it that declare or inherit the method. */
  declarers(): readonly Type[];
}

/** What a pointcut asks of a type. */
export interface Hierarchy {
  /** With its package or folders. Empty for a type that has no name. */
  qualifiedName(): string;
  /** Itself, and all that it is declared to extend or implement. */
  lineage(): readonly Type[];
  /** Those of its instances whose name is wanted. */
  methods(isWanted: (name: string) => boolean): readonly Method[];
}

export interface Type extends Hierarchy {
  /** Nothing can be said of it. */
  readonly isAny: boolean;
  shape(): Shape;
  /** As the language prints it. */
  text(): string;
  nonNullable(): Type;
  isNullable(): boolean;
  /** What the container gets once it has waited for a value of this type. */
  awaited(): Type;
  /** The same, but for type arguments that only a default or some text suggests, which then take anything. */
  opened(): Type;
  member(name: string): Member | undefined;
  members(): readonly Member[];
  property(name: string): BeanProperty | undefined;
  properties(): readonly BeanProperty[];
  /** The fields that its class expects to be set, but for some that are of no interest. */
  requiredMembers(isSkipped: (name: string) => boolean): readonly Member[];
  /** If it is a factory bean, the method that gives its product. */
  productMethod(): Signature | undefined;
  signatures(kind: 'call' | 'construct'): readonly Signature[];
  /** What it holds under a key that is no member's name. Without a key: under any. */
  indexType(key?: string): Type | undefined;
  /** The alias, class, interface or enum that names it. */
  declaration(): Declaration | undefined;
  /** Whether it is that class or extends it, as opposed to only having its shape. */
  isInstanceOf(declared: Declaration): boolean;
  /** Whether its declaration says that it is the other, type arguments and all, as opposed to only fitting it. */
  isDeclaredAs(other: Type): boolean;
  /** Absent where a proxy has just the type of its target. */
  asProxy?(): Type;
  /** It extends something that did not resolve, so it may have members that we cannot see. */
  isPartlyUnknown(): boolean;
  missing(): Miss;
  /** Absent where the editors of Beanlens's runtime convert text to it, by its shape. */
  editor(): TextEditor | undefined;
  /** True also where that cannot be known. */
  isAssignableTo(target: Type): boolean;
  /** Those that are known to be assignable to it. */
  acceptedAmong(types: readonly Type[]): Set<Type>;
  acceptsNull(): boolean;
  acceptsString(literal?: string): boolean;
}

/** `call` is by an expression, and `invocation` by a `MethodInvokingFactoryBean`. */
export type MethodPurpose =
  'factory' | 'call' | 'invocation' | 'init' | 'destroy' | 'handler' | 'constant' | 'advice' | 'lookup';

export interface Member extends Declaration {
  readonly isMethod: boolean;
  readonly isOptional: boolean;
  type(): Type;
  /** By default, for reading it. */
  visibility(use?: 'read' | 'write'): 'public' | 'protected' | 'private';
  isRequired(): boolean;
  /** Absent where an abstract member does not keep a subclass from being made. */
  isAbstract?(): boolean;
  /** A field that starts with a value other than `null` or `undefined`. */
  isInitialised(): boolean;
  /** The class or interface that declares it. */
  ownerName(): string | undefined;
  /** Why it cannot serve for the purpose, such as `it is private`. */
  unfitFor(purpose: MethodPurpose): string | undefined;
}

/** `method` is absent where the property is read or assigned directly. */
export interface Access {
  readonly member: Member;
  readonly method: string | undefined;
}

export interface Write extends Access {
  /** More than one for an overloaded setter. */
  readonly types: readonly Type[];
  /** Those of `types` that are a list of the setter's arguments, each of which it takes on its own. */
  readonly spread?: readonly Type[];
}

export interface Read extends Access {
  readonly type: Type;
}

/** A property as bean files see it. */
export interface BeanProperty {
  readonly name: string;
  /** The setter, field and getter, as far as they exist and whether public or not. */
  readonly members: readonly Member[];
  /** What it shows that it cannot be written, or read. By default, a fault. */
  readonly lacking?: Miss;
  write(): Write | undefined;
  read(): Read | undefined;
}

export interface Parameter {
  readonly name: string;
  /** For a rest parameter, the type of one item. */
  readonly type: Type;
  readonly isOptional: boolean;
  readonly isRest: boolean;
  /** For a rest parameter, the type of all its items together. */
  readonly listType?: Type | undefined;
  /** It has no name of its own: the code takes it apart, key by key. */
  readonly isDestructured?: boolean;
  /** Its name was not kept, so `name` is made up and an argument may call it anything. */
  readonly isNameless?: boolean;
  readonly declared: Declaration;
  /** Whether `<constructor-arg type>` means its type. */
  hasTypeName(written: string): boolean;
}

/** An argument, as far as it bears on the type of a call. */
export type Operand =
  /** A bean or constant, or with no type anything of which nothing is known. */
  | { readonly kind: 'object'; readonly type: Type | undefined }
  /** Text, with what it becomes. `values` are those that it may have, where few are possible. */
  | {
      readonly kind: 'text';
      readonly as: 'string' | 'number' | 'bigint' | 'boolean' | BuiltInClass;
      readonly values?: readonly (string | number | bigint | boolean)[];
    }
  | { readonly kind: 'null' | 'skipped' }
  | { readonly kind: 'array' | 'set'; readonly items: readonly Operand[] }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [Operand, Operand])[] }
  | { readonly kind: 'fields'; readonly fields: ReadonlyMap<string, Operand> };

export interface CallResult {
  /** Absent where it cannot be known. */
  readonly type: Type | undefined;
  /** Why the arguments do not fit together, though each fits its parameter. `position` is of the one at fault. */
  readonly misfit?: { readonly position: number | undefined; readonly reason: string } | undefined;
}

export interface Signature {
  /** Its result depends on the arguments. */
  readonly isGeneric: boolean;
  /** Why a container that applies annotations autowires this constructor unasked. */
  readonly injection?: 'marked' | 'sole' | undefined;
  /** Its declaration, where that is not written as `name(a: A): R`. */
  text?(): string;
  parameters(): readonly Parameter[];
  /** As declared, whatever the arguments. */
  returnType(): Type;
  /** What a call with these arguments gives. */
  resultFor(operands: readonly Operand[]): CallResult;
}
