/** A Java type as the rest of the server sees one. */
import { cached, NONE, unique } from '../../../base/collections.js';

import type {
  BeanProperty,
  Declaration,
  Member,
  Method as Selectable,
  Miss,
  Shape,
  Signature,
  TextEditor,
  Type,
} from '../../../types/model.js';
import { allMethodsOf, fieldsOf, withoutOverridden, type Method } from '../classes/members.js';
import { sightOf, type Sight } from '../classes/sight.js';
import { ancestorsOf, erase, erasedNameOf, textOf, type ClassType, type ResolvedType } from '../classes/types.js';
import { lastNameOf, OBJECT, STRING } from '../declarations.js';
import { hasBeanInfo, propertyNamesOf } from '../spring/accessors.js';
import { entryTypesOf, itemTypeOf } from '../spring/containers.js';
import { fixesArgumentsOf, isCandidateFor, isSubtype, mayInject } from '../spring/injection.js';
import { SCALARS } from '../spring/scalars.js';
import { declaredClass, keyOf } from './declared.js';
import { memberOf, type Namesakes } from './member.js';
import { propertyOf } from './property.js';
import { signatureOf, type Wrap } from './signature.js';
import { textEditorOf } from './text-editor.js';
import { methodsOf } from './hierarchy.js';

interface Traits {
  /** `instance`: an object of just this class. `declared`: one of this class or any below. `class`: the class itself. */
  readonly role: 'instance' | 'declared' | 'class';
  /** It was read from a declaration that the application may not run with, so it is shown and proves nothing. */
  readonly isDoubtful?: boolean;
  /** As the type of a member: the methods of that name. */
  readonly methods?: readonly Method[];
}

const FACTORY_BEAN = 'org.springframework.beans.factory.FactoryBean';
/** Those of Spring's own that are told by name where its jars are absent. Each has the product as its type argument. */
const FACTORY_TYPES = [
  FACTORY_BEAN,
  'org.springframework.beans.factory.SmartFactoryBean',
  'org.springframework.beans.factory.config.AbstractFactoryBean',
];
const MISSES: Readonly<Record<Sight, Miss>> = { whole: 'proven', classes: 'likely', part: 'if-near', none: 'unknown' };

export const wrap: Wrap = (type, { owner }) => new JavaType(type, { role: 'declared', isDoubtful: !owner.isSure });

export class JavaType implements Type {
  readonly #class: ClassType | undefined;
  #members: Map<string, Member | undefined> | undefined;
  #properties: Map<string, BeanProperty | undefined> | undefined;
  #shape: Shape | undefined;
  #sight: Sight | undefined;
  #editor: TextEditor | undefined;
  #product: { readonly method: Signature | undefined } | undefined;
  #signatures: readonly Signature[] | undefined;

  constructor(
    readonly resolved: ResolvedType,
    private readonly traits: Traits,
  ) {
    const erased = erase(resolved);
    this.#class = erased.kind === 'class' ? erased : undefined;
  }

  get isAny(): boolean {
    return this.traits.role === 'declared' && !this.traits.methods?.length && this.#class?.name === OBJECT;
  }

  shape(): Shape {
    return (this.#shape ??= this.#findShape());
  }

  text(): string {
    return textOf(this.resolved);
  }

  nonNullable(): Type {
    return this;
  }

  /** Java does not say, and a warning on every path would be noise. */
  isNullable(): boolean {
    return false;
  }

  awaited(): Type {
    return this;
  }

  opened(): Type {
    return this;
  }

  member(name: string): Member | undefined {
    const type = this.#class;
    if (!type) return undefined;
    return cached((this.#members ??= new Map<string, Member | undefined>()), name, () => {
      const fields =
        this.traits.role === 'class' ? fieldsOf(type, (field) => field.name === name && field.isStatic) : NONE;
      return this.#memberOf({ methods: allMethodsOf(type, (method) => method.name === name), field: fields[0] });
    });
  }

  members(): readonly Member[] {
    const type = this.#class;
    const isListed = ({ found }: ClassType): boolean => found?.declaration.name !== OBJECT;
    const declarations = type
      ? ancestorsOf(type)
          .filter(isListed)
          .flatMap(({ found }) => found?.declaration ?? [])
      : [];
    const names = declarations.flatMap(({ methods, fields }) => [...methods, ...fields].map(({ name }) => name));
    return unique(names).flatMap((name) => this.member(name) ?? []);
  }

  property(name: string): BeanProperty | undefined {
    return cached(
      (this.#properties ??= new Map<string, BeanProperty | undefined>()),
      name,
      () =>
        this.#class &&
        propertyOf(this.#class, name, {
          lacking: this.missing(),
          memberOf: (methods) => this.#memberOf({ methods }),
          // The setter that Spring takes may be one that cannot be seen as it will be.
          wrap:
            this.missing() === 'unknown' ? (type) => new JavaType(type, { role: 'declared', isDoubtful: true }) : wrap,
        }),
    );
  }

  properties(): readonly BeanProperty[] {
    return (this.#class ? propertyNamesOf(this.#class) : NONE).flatMap((name) => this.property(name) ?? []);
  }

  requiredMembers(): readonly Member[] {
    return NONE;
  }

  productMethod(): Signature | undefined {
    return (this.#product ??= { method: this.#findProductMethod() }).method;
  }

  signatures(kind: 'call' | 'construct'): readonly Signature[] {
    if (kind === 'construct') return NONE;
    return (this.#signatures ??= withoutOverridden(this.traits.methods ?? NONE).map((method) =>
      signatureOf(method, wrap),
    ));
  }

  indexType(): Type | undefined {
    return undefined;
  }

  declaration(): Declaration | undefined {
    return this.#class?.found && declaredClass(this.#class.found);
  }

  isInstanceOf({ key }: Declaration): boolean {
    return this.#class !== undefined && ancestorsOf(this.#class).some(({ found }) => found && keyOf(found) === key);
  }

  isDeclaredAs(other: Type): boolean {
    return other instanceof JavaType && fixesArgumentsOf(this.resolved, other.resolved);
  }

  /** It may have further interfaces. */
  asProxy(): Type {
    return this.#inner(this.resolved);
  }

  qualifiedName(): string {
    return erasedNameOf(this.resolved);
  }

  lineage(): readonly Type[] {
    return this.#class ? ancestorsOf(this.#class).map((ancestor) => this.#inner(ancestor)) : [this];
  }

  methods(isWanted: (name: string) => boolean): readonly Selectable[] {
    return this.#class ? methodsOf(this.#class, isWanted, (name) => this.member(name), wrap) : NONE;
  }

  isPartlyUnknown(): boolean {
    return this.#findSight() !== 'whole';
  }

  missing(): Miss {
    const sight = this.#findSight();
    return sight !== 'none' && this.#class && !this.#isExact() ? 'if-near' : MISSES[sight];
  }

  isAssignableTo(target: Type): boolean {
    if (!(target instanceof JavaType) || this.traits.isDoubtful || target.traits.isDoubtful) return true;
    if (this.traits.role !== 'class')
      return mayInject({ type: this.resolved, isExact: this.#isExact() }, target.resolved);
    const [bound] = target.#class?.arguments ?? [];
    return !bound || isSubtype(this.resolved, bound) || this.isPartlyUnknown();
  }

  acceptedAmong(types: readonly Type[]): Set<Type> {
    return new Set(types.filter((type) => type instanceof JavaType && isCandidateFor(type.resolved, this.resolved)));
  }

  acceptsNull(): boolean {
    return this.resolved.kind !== 'primitive' || this.traits.isDoubtful === true;
  }

  acceptsString(): boolean {
    return this.editor().takesText();
  }

  editor(): TextEditor {
    return (this.#editor ??= textEditorOf(
      this.resolved,
      this.traits.isDoubtful === true,
      (type) => this.#inner(type),
      (namesakes) => this.#memberOf(namesakes),
    ));
  }

  #isExact(): boolean {
    return this.traits.role !== 'declared' || this.#class?.found?.declaration.isFinal === true;
  }

  #findSight(): Sight {
    const type = this.#class;
    if (this.traits.isDoubtful) return 'none';
    return type ? (this.#sight ??= hasBeanInfo(type) ? 'none' : sightOf(type)) : 'whole';
  }

  #inner(type: ResolvedType): Type {
    return new JavaType(type, { role: 'declared', isDoubtful: this.traits.isDoubtful === true });
  }

  #findShape(): Shape {
    const { resolved } = this;
    const name = erasedNameOf(resolved);
    if (this.isAny || name === 'java.io.Serializable' || name === 'java.lang.Cloneable') return { kind: 'any' };
    if (name === STRING) return { kind: 'string' };
    if (SCALARS.has(name)) return { kind: /boolean$/i.test(name) ? 'boolean' : 'number' };
    if (name === 'java.lang.Class') return { kind: 'constructor' };
    // Spring makes any collection of any other, and counts through a set to index it.
    const item = itemTypeOf(resolved);
    if (item)
      return {
        kind: 'array',
        item: this.#inner(item),
        isReadonly: false,
      };
    const entry = entryTypesOf(resolved);
    return entry
      ? { kind: 'map', key: this.#inner(entry.key), value: this.#inner(entry.value), isReadonly: false }
      : { kind: 'object', isPlain: false };
  }

  #memberOf(namesakes: Namesakes): Member | undefined {
    const isOnClass = this.traits.role === 'class';
    const { field } = namesakes;
    const methods = isOnClass ? namesakes.methods.filter(({ declaration }) => declaration.isStatic) : namesakes.methods;
    return memberOf(
      namesakes,
      isOnClass,
      () =>
        new JavaType(field?.type() ?? methods[0]?.returnType() ?? this.resolved, {
          role: 'declared',
          methods,
          isDoubtful: field?.owner.isSure === false,
        }),
    );
  }

  /** Having `getObject()` is not enough. */
  #findProductMethod(): Signature | undefined {
    const type = this.#class;
    if (!type || this.traits.role === 'class') return undefined;
    const isFactory = ({ name }: ClassType): boolean =>
      FACTORY_TYPES.some((known) => name === known || name === lastNameOf(known));
    const factory = ancestorsOf(type).find(isFactory);
    if (!factory) return undefined;
    const [method] = allMethodsOf(type, ({ name, parameters }) => name === 'getObject' && parameters.length === 0);
    if (method) return signatureOf(method, wrap);
    const product = this.#inner(
      factory.arguments[0] ?? { kind: 'class', name: OBJECT, found: undefined, arguments: NONE },
    );
    return {
      isGeneric: false,
      parameters: () => NONE,
      returnType: () => product,
      resultFor: () => ({ type: product }),
    };
  }
}
