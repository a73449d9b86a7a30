/** TypeScript's types as the rest of the server sees them. Each answer is fetched when first asked for, then kept. */
import type { Place } from '../base/text.js';
import type { Declared } from '../languages/typescript/declared.js';
import type { Fact } from '../languages/typescript/fact.js';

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
}

export type BuiltInClass = 'Date' | 'RegExp' | 'URL' | 'Locale';

export type Shape =
  /** `any`, `unknown`, a type parameter, or a type that did not resolve. */
  | { readonly kind: 'any' }
  | { readonly kind: 'string'; readonly marker?: Marker }
  /** A template literal type, such as `${number}px`. */
  | { readonly kind: 'pattern' }
  | { readonly kind: 'number' | 'bigint' | 'boolean' | 'null' | 'undefined' }
  | { readonly kind: 'literal'; readonly value: string | number | bigint | boolean; readonly member?: EnumMember }
  | { readonly kind: 'union'; readonly members: readonly Type[] }
  | { readonly kind: 'array' | 'set'; readonly item: Type; readonly isReadonly: boolean }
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
  /** `isPlain`: an object literal could have this type. */
  | { readonly kind: 'object'; readonly isPlain: boolean }
  | { readonly kind: 'other' };

export interface Type {
  /** `any`, `unknown`, a type parameter, or a type that did not resolve. */
  readonly isAny: boolean;
  shape(): Shape;
  /** As TypeScript prints it. */
  text(): string;
  /** Without `null` and `undefined`. */
  nonNullable(): Type;
  isNullable(): boolean;
  awaited(): Type;
  member(name: string): Member | undefined;
  /** Like `member`, and cheaper for one that most classes lack. */
  rareMember(name: string): Member | undefined;
  members(): readonly Member[];
  /** False where the text shows that it has none of this name. */
  mayHaveMember(name: string): boolean;
  /** The fields declared with `!`, but for some that are of no interest. */
  requiredMembers(isSkipped: (name: string) => boolean): readonly Member[];
  signatures(kind: 'call' | 'construct'): readonly Signature[];
  /** The value type of its string index signature. */
  indexType(): Type | undefined;
  /** The alias, class, interface or enum that names it. */
  declaration(): Declared | undefined;
  /** It extends something that did not resolve, so it may have members that we cannot see. */
  isPartlyUnknown(): boolean;
  /** True also where that cannot be known. */
  isAssignableTo(target: Type): boolean;
  acceptsNull(): boolean;
  acceptsString(literal?: string): boolean;
  /** The open questions behind some of the above, for fetching many at once. */
  memberFact(name: string): Fact<Member | undefined>;
  signaturesFact(kind: 'call' | 'construct'): Fact<readonly Signature[]>;
  awaitedFact(): Fact<Type>;
  assignabilityFact(target: Type): Fact<boolean>;
}

export interface Member {
  readonly name: string;
  readonly key: string;
  readonly files: readonly string[];
  readonly isMethod: boolean;
  readonly isOptional: boolean;
  /** False for a set accessor that has no get accessor. */
  readonly isReadable: boolean;
  /** Absent where the type came with the member. */
  readonly typeFact: Fact<Type> | undefined;
  type(): Type;
  /** Differs from `type` for a set accessor that takes more than the get accessor gives. */
  writeType(): Type;
  visibility(): 'public' | 'protected' | 'private';
  isReadonly(): boolean;
  isRequired(): boolean;
  /** A field that starts with a value other than `null` or `undefined`. */
  isInitialised(): boolean;
  /** The class or interface that declares it. */
  ownerName(): string | undefined;
  places(): readonly Place[];
  documentation(): string;
  deprecation(): string | undefined;
}

export interface Parameter {
  readonly name: string;
  /** For a rest parameter, the type of one item. */
  readonly type: Type;
  readonly isOptional: boolean;
  readonly isRest: boolean;
  readonly declared: Declared;
}

export interface Signature {
  parameters(): readonly Parameter[];
  returnType(): Type;
  /** What keeps `new` from using a constructor. */
  obstacle(): 'abstract' | 'private' | undefined;
  /** Absent where the answers came with the signature. */
  readonly parametersFact?: Fact<readonly Parameter[]>;
  readonly returnTypeFact?: Fact<Type>;
}
