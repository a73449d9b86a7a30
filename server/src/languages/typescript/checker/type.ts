/** One of the compiler's types. Each answer is fetched when first asked for, and then outlives its snapshot. */
import { all, SignatureKind, SymbolFlags, TypeFlags, TypeFormatFlags } from 'typescript/sync';
import type { Symbol as CompilerSymbol, Type as CompilerType } from 'typescript/sync';
import { cached, NONE, unique } from '../../../base/collections.js';
import type { BeanProperty, Declaration, Member, Method, Miss, Shape, Signature, Type } from '../../../types/model.js';
import { Fact, Handle } from '../compiler/fact.js';
import type { Program, Request, Session } from '../compiler/program.js';
import { isDeclarationFile } from '../file-kinds.js';
import { Declared } from './declared.js';
import { ancestorsOf, extendsUnknown, type Ancestor } from './heritage.js';
import { CheckedMember } from './member.js';
import { accessorNamesOf, propertyNamesOf, propertyOf } from './properties.js';
import { around, bounded, type Provenance, type SpeltType } from './provenance.js';
import { shapeOf, simpleShapeOf } from './shape.js';
import { DeclaredSignature, type CheckedSignature } from './signature.js';
import { methodsOf, qualifiedNameOf, supertypesOf } from './hierarchy.js';

const namesType = (flags: SymbolFlags): boolean =>
  (flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum | SymbolFlags.TypeAlias)) !== 0;

/** Names of private fields and of symbols are the compiler's own. */
const isNameable = (name: string): boolean => !/^(?:#|__[#@]|\uFFFD|\xFE)/.test(name);

/** The compiler prints a module by its whole path, which differs from one machine to the next. */
const withoutFolders = (text: string): string =>
  text.replace(/(?<=import\(['"])(?:[a-z]:)?\/(?:[^'"]*\/node_modules\/|[^'"]*\/)/gi, '');

const primitives = new WeakMap<Program, Map<TypeFlags, CheckedType>>();

/** Most slots are strings and numbers, and one object serves for all of each. */
export function wrapType(
  program: Program,
  handle: Handle<CompilerType>,
  session: Session,
  provenance: Provenance,
): CheckedType {
  const type = handle.get(session);
  const { flags } = type;
  if (flags !== TypeFlags.String && flags !== TypeFlags.Number)
    return new CheckedType(program, handle, session, provenance);
  const isString = flags === TypeFlags.String;
  const findAgain = ({ checker }: Session): CompilerType =>
    isString ? checker.getStringType() : checker.getNumberType();
  const spelling = (): string => (isString ? 'string' : 'number');
  const shared = cached(primitives, program, () => new Map<TypeFlags, CheckedType>());
  return cached(
    shared,
    flags,
    () => new CheckedType(program, new Handle(program, type, findAgain), session, { spelling }),
  );
}

export class CheckedType implements SpeltType {
  readonly isAny: boolean;
  readonly #flags: TypeFlags;
  #shape: Shape | undefined;
  #answers: Map<string, unknown> | undefined;
  #members: Map<string, Fact<CheckedMember | undefined>> | undefined;
  /** By the type that is offered. */
  #accepted: WeakMap<Type, boolean> | undefined;

  constructor(
    private readonly program: Program,
    private readonly handle: Handle<CompilerType>,
    session: Session,
    readonly provenance: Provenance,
  ) {
    this.#flags = handle.get(session).flags;
    this.#shape = simpleShapeOf(this.#flags);
    this.isAny = this.#shape?.kind === 'any';
  }

  shape(): Shape {
    return (this.#shape ??= this.program.ask((session) =>
      shapeOf(
        this.handle.get(session),
        session,
        this.program,
        (find) => this.#derive(session, find) ?? this,
        (find) => this.#declare(find),
      ),
    ));
  }

  text(): string {
    return this.textFact().get();
  }

  textFact(): Fact<string> {
    const flags =
      TypeFormatFlags.UseSingleQuotesForStringLiteralType | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    const { handle } = this;
    return this.#fact('text', function* (session) {
      return withoutFolders(yield* session.checker.typeToString.gen(handle.get(session), undefined, flags));
    });
  }

  nonNullable(): Type {
    if (!this.isNullable()) return this;
    const more = this.#through(
      (code) => `NonNullable<${code}>`,
      (type) => type.nonNullable(),
    );
    return this.#ask(
      'nonNullable',
      (_, session) => this.#derive(session, (type) => type.getNonNullableType(), more) ?? this,
    );
  }

  isNullable(): boolean {
    if (!(this.#flags & TypeFlags.Union) || this.#flags & TypeFlags.Boolean) return false;
    return this.#ask(
      'isNullable',
      (type) => type.isUnionType() && type.getTypes().some(({ flags }) => flags & TypeFlags.Nullable),
    );
  }

  awaited(): Type {
    if (this.#flags & TypeFlags.TypeParameter || this.#shape?.kind === 'undefined') return this;
    const more = this.#through(
      (code) => `Awaited<${code}>`,
      (type) => type.awaited(),
    );
    return this.#ask('awaited', (type, session) => {
      const isSettled = (session.checker.getAwaitedType(type) ?? type) === type;
      return (!isSettled && this.#derive(session, (own, { checker }) => checker.getAwaitedType(own), more)) || this;
    });
  }

  /** `number` for a `3` that was inferred and not declared, and the enum for one of its members. */
  widened(): Type {
    if (!(this.#flags & TypeFlags.Literal)) return this;
    const find = (type: CompilerType, { checker }: Session): CompilerType =>
      type.isLiteralType() && type.getFreshType() === type ? checker.getBaseTypeOfLiteralType(type) : type;
    return this.#ask('widened', (_, session) => this.#derive(session, find) ?? this);
  }

  opened(): Type {
    return this.provenance.opened?.() ?? this;
  }

  memberFact(name: string): Fact<CheckedMember | undefined> {
    const fetch = (): Fact<CheckedMember | undefined> =>
      new Fact(this.program, (session) => this.#fetchMember(session, name));
    return cached((this.#members ??= new Map<string, Fact<CheckedMember | undefined>>()), name, fetch);
  }

  member(name: string): CheckedMember | undefined {
    const primitive = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;
    const hasMembers = this.#flags & (TypeFlags.StructuredType | TypeFlags.NonPrimitive | primitive);
    return hasMembers ? this.memberFact(name).get() : undefined;
  }

  members(): readonly CheckedMember[] {
    if (!(this.#flags & (TypeFlags.StructuredType | TypeFlags.String | TypeFlags.Number))) return NONE;
    return this.#ask('members', (type, { checker }) => {
      const names = checker.getPropertiesOfType(type).map(({ name }) => name);
      const members = this.program.askEach(names.filter(isNameable), (name, session) =>
        this.memberFact(name).load(session),
      );
      return members.filter((member) => member !== undefined);
    });
  }

  property(name: string): BeanProperty | undefined {
    return propertyOf((member) => this.member(member), name);
  }

  properties(): readonly BeanProperty[] {
    return this.#ask('properties', () => {
      const names = propertyNamesOf(this);
      this.program.askEach(names, (name, session) => this.loadProperty(session, name));
      return names.flatMap((name) => this.property(name) ?? []);
    });
  }

  /** Fetches, as a part of a batch, what writing a property will ask. */
  *loadProperty(session: Session, name: string): Request<void> {
    for (const setter of accessorNamesOf('set', name)) if (yield* this.loadMethod(session, setter)) return;
    const field = yield* this.memberFact(name).load(session);
    if (field) yield* all(field.typeFact.load(session), field.isReadonlyFact.load(session));
  }

  /** Fetches a method's signatures as a part of a batch, and tells whether there are any. */
  *loadMethod(session: Session, name: string): Request<boolean> {
    const method = yield* this.memberFact(name).load(session);
    const type = method && (yield* method.typeFact.load(session));
    return type instanceof CheckedType && (yield* type.signaturesFact('call').load(session)).length > 0;
  }

  requiredMembers(isSkipped: (name: string) => boolean): readonly Member[] {
    const files = this.ancestorsFact()
      .get()
      .flatMap((ancestor) => ancestor.files.filter((file) => !isDeclarationFile(file)));
    return unique(files.flatMap((file) => this.program.outlineOf(file).definite))
      .flatMap((name) => (isSkipped(name) ? [] : (this.member(name) ?? [])))
      .filter((member) => member.isRequired());
  }

  /** A storage client's `getObject(key?)` does not make it a factory. */
  missing(): Miss {
    return this.isPartlyUnknown() ? 'unknown' : 'proven';
  }

  editor(): undefined {
    return undefined;
  }

  productMethod(): Signature | undefined {
    const method = this.member('getObject');
    const signatures =
      method?.visibility() === 'public' && !method.isOptional ? method.type().signatures('call') : NONE;
    return signatures.find((signature) => signature.parameters().length === 0);
  }

  signatures(kind: 'call' | 'construct'): readonly CheckedSignature[] {
    return this.#flags & TypeFlags.StructuredType ? this.signaturesFact(kind).get() : NONE;
  }

  signaturesFact(kind: 'call' | 'construct'): Fact<readonly CheckedSignature[]> {
    return this.#fact(kind, (session) => this.#fetchSignatures(session, kind === 'construct'));
  }

  indexType(key?: string): Type | undefined {
    const find = (type: CompilerType, { checker }: Session): CompilerType | undefined => {
      const given = key === undefined ? checker.getStringType() : checker.getStringLiteralType(key);
      const isNumeric = key !== undefined && String(Number(key)) === key;
      const infos = checker
        .getIndexInfosOfType(type)
        .filter(({ keyType }) =>
          keyType.flags & TypeFlags.Number ? isNumeric : checker.isTypeAssignableTo(given, keyType),
        );
      return (infos.find(({ keyType }) => !(keyType.flags & TypeFlags.String)) ?? infos[0])?.valueType;
    };
    return this.#ask(`index ${key ?? '\0'}`, (_, session) => this.#derive(session, find));
  }

  declaration(): Declaration | undefined {
    if (simpleShapeOf(this.#flags)) return undefined;
    return this.#ask('declaration', () =>
      this.#declare((type) =>
        [type.getAliasSymbol() ?? type.getSymbol()].find((symbol) => symbol && namesType(symbol.flags)),
      ),
    );
  }

  /** Absent for a type that has other members than it lists, such as a primitive or a union. */
  memberNamesFact(): Fact<{ all: readonly string[]; required: readonly string[] } | undefined> {
    const { handle } = this;
    const isListed = (this.#flags & TypeFlags.Object) !== 0;
    return this.#fact('memberNames', function* (session) {
      if (!isListed) return undefined;
      const symbols = yield* session.checker.getPropertiesOfType.gen(handle.get(session));
      const required = symbols.filter(({ name, flags }) => isNameable(name) && !(flags & SymbolFlags.Optional));
      return { all: symbols.map(({ name }) => name), required: required.map(({ name }) => name) };
    });
  }

  ancestorsFact(): Fact<readonly Ancestor[]> {
    return this.#fact('ancestors', (session) => ancestorsOf(this.program, this.handle.get(session)));
  }

  isInstanceOf({ key }: Declaration): boolean {
    return this.ancestorsFact()
      .get()
      .some((ancestor) => ancestor.key === key);
  }

  isDeclaredAs(other: Type): boolean {
    const key = other.declaration()?.key;
    return key !== undefined && this.lineage().some((ancestor) => ancestor.declaration()?.key === key);
  }

  qualifiedName(): string {
    return this.#ask('qualifiedName', () => qualifiedNameOf(this.program, this));
  }

  lineage(): readonly Type[] {
    return this.#ask('lineage', (type, session) => [
      this,
      ...supertypesOf(type, session).flatMap(
        (_, at) => this.#derive(session, (own, now) => supertypesOf(own, now)[at]) ?? [],
      ),
    ]);
  }

  methods(isWanted: (name: string) => boolean): readonly Method[] {
    return methodsOf(this, isWanted);
  }

  isPartlyUnknown(): boolean {
    return this.#ask('partlyUnknown', (type, session) => extendsUnknown(this.program, type, session));
  }

  isAssignableTo(target: Type): boolean {
    if (!(target instanceof CheckedType)) return true;
    if (target.#accepted?.get(this) ?? target.acceptedAmong([this]).size > 0) return true;
    return this.#hasFreeParameter() || target.#hasFreeParameter() || this.isPartlyUnknown();
  }

  acceptedAmong(types: readonly Type[]): Set<Type> {
    const accepted = (this.#accepted ??= new WeakMap());
    const open = types.filter((type): type is CheckedType => !accepted.has(type) && type instanceof CheckedType);
    const { handle } = this;
    this.program.askEach(open, function* (type, session): Request<void> {
      const [from, to] = [type.handle.get(session), handle.get(session)];
      accepted.set(type, from === to || (yield* session.checker.isTypeAssignableTo.gen(from, to)));
    });
    return new Set(types.filter((type) => accepted.get(type)));
  }

  acceptsNull(): boolean {
    return (
      this.isAny || this.#ask('null', (type, { checker }) => checker.isTypeAssignableTo(checker.getNullType(), type))
    );
  }

  acceptsString(literal?: string): boolean {
    return (
      this.isAny ||
      this.#ask(`string ${literal ?? '\0'}`, (type, { checker }) =>
        checker.isTypeAssignableTo(
          literal === undefined ? checker.getStringType() : checker.getStringLiteralType(literal),
          type,
        ),
      )
    );
  }

  /** What fits such a type is judged with the whole call. The API tells of free parameters only by printing them. */
  #hasFreeParameter(): boolean {
    const { typeParameters = NONE } = this.provenance;
    return (
      typeParameters.length > 0 &&
      this.#ask('free', (type, { checker }) =>
        checker
          .typeToString(type, undefined, TypeFormatFlags.NoTruncation)
          .split(/[^\p{L}\p{N}_$]+/u)
          .some((word) => typeParameters.some((name) => name === word)),
      )
    );
  }

  #ask<T>(question: string, answer: (type: CompilerType, session: Session) => T): T {
    const ask = (): T => this.program.ask((session) => answer(this.handle.get(session), session));
    return cached((this.#answers ??= new Map()), question, ask) as T;
  }

  #fact<T>(question: string, request: (session: Session) => Request<T>): Fact<T> {
    return cached((this.#answers ??= new Map()), question, () => new Fact(this.program, request)) as Fact<T>;
  }

  *#fetchSignatures(session: Session, isConstructor: boolean): Request<readonly CheckedSignature[]> {
    const { program, handle, provenance } = this;
    const kind = isConstructor ? SignatureKind.Construct : SignatureKind.Call;
    const signatures = yield* session.checker.getSignaturesOfType.gen(handle.get(session), kind);
    const overloads = { program, provenance, isConstructor, wrap: wrapType, count: signatures.length };
    const requests = signatures.map((signature, at) => {
      const own = new Handle(
        program,
        signature,
        (later) => later.checker.getSignaturesOfType(handle.get(later), kind)[at],
      );
      return new DeclaredSignature(overloads, own, session).fetchSignatures(session);
    });
    return requests.length > 0 ? (yield* all(...requests)).flat() : NONE;
  }

  *#fetchMember(session: Session, name: string): Request<CheckedMember | undefined> {
    const { program, handle } = this;
    const symbol = yield* session.checker.getPropertyOfType.gen(handle.get(session), name);
    const found =
      symbol && new Handle(program, symbol, (later) => later.checker.getPropertyOfType(handle.get(later), name));
    return found && new CheckedMember(program, found, session, this.provenance, wrapType);
  }

  /** The provenance of what a step makes of this type. */
  #through(write: (code: string) => string, step: (type: Type) => Type): Provenance {
    const opened = (): Type | undefined => (this.opened() === this ? undefined : step(this.opened()));
    return { spelling: around(this.provenance.spelling, write), opened };
  }

  #declare(find: (type: CompilerType) => CompilerSymbol | undefined): Declared | undefined {
    const { program, handle } = this;
    return program.ask((session) => {
      const symbol = find(handle.get(session));
      return symbol && new Declared(program, new Handle(program, symbol, (later) => find(handle.get(later))), session);
    });
  }

  #derive(
    session: Session,
    find: (type: CompilerType, now: Session) => CompilerType | undefined,
    more?: Provenance,
  ): Type | undefined {
    const { program, provenance } = this;
    const findIn = (now: Session): CompilerType | undefined => find(this.handle.get(now), now);
    const type = findIn(session);
    if (!type) return undefined;
    const [handle] = session.api.batch(bounded(program, new Handle(program, type, findIn), session, provenance));
    return wrapType(program, handle, session, { typeParameters: provenance.typeParameters, ...more });
  }
}
