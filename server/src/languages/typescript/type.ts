import {
  IndexKind,
  SignatureKind,
  SymbolFlags,
  TypeFlags,
  TypeFormatFlags,
  type Type as CompilerType,
} from 'typescript/sync';
import { cached } from '../../base/collections.js';
import { Declared } from './declared.js';
import { Fact, Handle } from './fact.js';
import { extendsUnknown } from './heritage.js';
import { definiteFieldsOf, isPlainField, type Lineage } from './lineage.js';
import { CheckedMember, type Wrap } from './member.js';
import type { Member, Shape, Signature, Type } from '../../types/model.js';
import { PlainField } from './plain-field.js';
import type { Program, Request, Session } from './program.js';
import { shapeOf, simpleShapeOf } from './shape.js';
import { CheckedSignature } from './signature.js';

const namesType = (flags: SymbolFlags): boolean =>
  (flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum | SymbolFlags.TypeAlias)) !== 0;
const NO_TYPE_PARAMETERS: readonly string[] = [];

/** Names of private fields and of symbols are the compiler's own. */
const isNameable = (name: string): boolean => !/^(?:#|__[#@]|\uFFFD|\xFE)/.test(name);

function* isAssignable(
  source: Handle<CompilerType>,
  target: Handle<CompilerType> | undefined,
  session: Session,
): Request<boolean> {
  const [from, to] = [source.get(session), target?.get(session)];
  return !to || from === to || (yield* session.checker.isTypeAssignableTo.gen(from, to));
}

const primitives = new WeakMap<Program, Map<TypeFlags, CheckedType>>();

/** Most slots are strings and numbers, and one object serves for all of each. */
function wrapType(
  program: Program,
  handle: Handle<CompilerType>,
  session: Session,
  typeParameters?: readonly string[],
): CheckedType {
  const type = handle.get(session);
  const { flags } = type;
  if (flags !== TypeFlags.String && flags !== TypeFlags.Number)
    return new CheckedType(program, handle, session, typeParameters);
  const findAgain = ({ checker }: Session): CompilerType =>
    flags === TypeFlags.String ? checker.getStringType() : checker.getNumberType();
  const shared = cached(primitives, program, () => new Map<TypeFlags, CheckedType>());
  return cached(shared, flags, () => new CheckedType(program, new Handle(program, type, findAgain), session));
}

export class CheckedType implements Type {
  /** Set for a class whose members are all spelt out in known files. */
  lineage: Lineage | undefined;
  /** Whether a field that their text shows to be plain is fetched as a `PlainField`. */
  readsPlainFields = false;
  readonly isAny: boolean;
  readonly #flags: TypeFlags;
  #shape: Shape | undefined;
  #answers: Map<string, unknown> | undefined;
  #members: Map<string, Fact<Member | undefined>> | undefined;
  #assignability: WeakMap<Type, Fact<boolean>> | undefined;

  constructor(
    private readonly program: Program,
    private readonly handle: Handle<CompilerType>,
    session: Session,
    private readonly typeParameters: readonly string[] = NO_TYPE_PARAMETERS,
  ) {
    this.#flags = handle.get(session).flags;
    this.#shape = simpleShapeOf(this.#flags);
    this.isAny = this.#shape?.kind === 'any';
  }

  shape(): Shape {
    return (this.#shape ??= this.program.ask((session) =>
      shapeOf(this.handle.get(session), session, this.program, (find) => this.#derive(session, find) ?? this),
    ));
  }

  text(): string {
    return this.#ask('text', (type, { checker }) =>
      checker.typeToString(
        type,
        undefined,
        TypeFormatFlags.UseSingleQuotesForStringLiteralType | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      ),
    );
  }

  nonNullable(): Type {
    if (!this.isNullable()) return this;
    return this.#ask('nonNullable', (_, session) => this.#derive(session, (type) => type.getNonNullableType()) ?? this);
  }

  isNullable(): boolean {
    if (!(this.#flags & TypeFlags.Union) || this.#flags & TypeFlags.Boolean) return false;
    return this.#ask(
      'isNullable',
      (type) => type.isUnionType() && type.getTypes().some(({ flags }) => flags & TypeFlags.Nullable),
    );
  }

  awaited(): Type {
    return this.awaitedFact().get();
  }

  awaitedFact(): Fact<Type> {
    return this.#fact('awaited', (session) => this.#fetchAwaited(session));
  }

  memberFact(name: string): Fact<Member | undefined> {
    this.#members ??= new Map();
    let fact = this.#members.get(name);
    if (!fact) {
      const isPlain = this.readsPlainFields && this.lineage && isPlainField(this.lineage, name);
      fact = new Fact(this.program, (session) =>
        isPlain ? this.#fetchField(session, name) : this.#fetchMember(session, name),
      );
      this.#members.set(name, fact);
    }
    return fact;
  }

  mayHaveMember(name: string): boolean {
    return this.lineage?.some(({ hints }) => hints.mayDeclare(name)) ?? true;
  }

  member(name: string): Member | undefined {
    const primitive = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;
    const hasMembers = this.#flags & (TypeFlags.StructuredType | TypeFlags.NonPrimitive | primitive);
    return hasMembers ? this.memberFact(name).get() : undefined;
  }

  rareMember(name: string): Member | undefined {
    return this.mayHaveMember(name) ? this.member(name) : undefined;
  }

  members(): readonly Member[] {
    if (!(this.#flags & TypeFlags.StructuredType)) return [];
    return this.#ask('members', (type, { checker }) => {
      // Whoever lists the members goes on to ask about each, so the short cut for plain fields would not pay.
      this.readsPlainFields = false;
      const facts = checker
        .getPropertiesOfType(type)
        .flatMap(({ name }) => (isNameable(name) ? [this.memberFact(name)] : []));
      Fact.loadAll(facts);
      return facts.flatMap((fact) => fact.get() ?? []);
    });
  }

  requiredMembers(isSkipped: (name: string) => boolean): readonly Member[] {
    return this.#possiblyRequired()
      .flatMap((name) => (isSkipped(name) ? [] : (this.member(name) ?? [])))
      .filter((member) => member.isRequired());
  }

  signatures(kind: 'call' | 'construct'): readonly Signature[] {
    return this.signaturesFact(kind).get();
  }

  signaturesFact(kind: 'call' | 'construct'): Fact<readonly Signature[]> {
    return this.#fact(kind, (session) =>
      this.#fetchSignatures(session, kind === 'call' ? SignatureKind.Call : SignatureKind.Construct),
    );
  }

  indexType(): Type | undefined {
    return this.#ask('index', (_, session) =>
      this.#derive(session, (type, now) => now.checker.getIndexTypeOfType(type, IndexKind.String)),
    );
  }

  declaration(): Declared | undefined {
    if (simpleShapeOf(this.#flags)) return undefined;
    return this.#ask('declaration', (_, session) => {
      const find = (now: Session): ReturnType<CompilerType['getSymbol']> => {
        const type = this.handle.get(now);
        return type.getAliasSymbol() ?? type.getSymbol();
      };
      const symbol = find(session);
      return symbol && namesType(symbol.flags)
        ? new Declared(this.program, new Handle(this.program, symbol, find), session)
        : undefined;
    });
  }

  isPartlyUnknown(): boolean {
    return !this.lineage && this.#ask('partlyUnknown', (type, session) => extendsUnknown(type, session, this.program));
  }

  assignabilityFact(target: Type): Fact<boolean> {
    const to = target instanceof CheckedType ? target.handle : undefined;
    return cached(
      (this.#assignability ??= new WeakMap()),
      target,
      () => new Fact(this.program, (session) => isAssignable(this.handle, to, session)),
    );
  }

  isAssignableTo(target: Type): boolean {
    if (this.assignabilityFact(target).get()) return true;
    return (
      this.#isInferredLater() || (target instanceof CheckedType && target.#isInferredLater()) || this.isPartlyUnknown()
    );
  }

  acceptsNull(): boolean {
    return (
      this.isAny || this.#ask('null', (type, { checker }) => checker.isTypeAssignableTo(checker.getNullType(), type))
    );
  }

  acceptsString(literal?: string): boolean {
    return this.#ask(`string ${literal ?? '\0'}`, (type, { checker }) =>
      checker.isTypeAssignableTo(
        literal === undefined ? checker.getStringType() : checker.getStringLiteralType(literal),
        type,
      ),
    );
  }

  /** The checker would infer a generic signature's type parameters at the call, which we never make. */
  #isInferredLater(): boolean {
    return (
      this.typeParameters.length > 0 &&
      this.text()
        .split(/[^\p{L}\p{N}_$]+/u)
        .some((word) => this.typeParameters.includes(word))
    );
  }

  #ask<T>(question: string, answer: (type: CompilerType, session: Session) => T): T {
    const ask = (): T => this.program.ask((session) => answer(this.handle.get(session), session));
    return cached((this.#answers ??= new Map()), question, ask) as T;
  }

  #fact<T>(question: string, request: (session: Session) => Request<T>): Fact<T> {
    return cached((this.#answers ??= new Map()), question, () => new Fact(this.program, request)) as Fact<T>;
  }

  #possiblyRequired(): readonly string[] {
    const spelt = this.lineage && definiteFieldsOf(this.lineage);
    if (spelt) return spelt;
    if (!(this.#flags & TypeFlags.StructuredType)) return [];
    return this.#ask('fields', (type, { checker }) =>
      checker
        .getPropertiesOfType(type)
        .filter(({ name, flags }) => isNameable(name) && flags & SymbolFlags.Property)
        .filter(({ declarations }) => declarations.some(({ path }) => !path.endsWith('.d.ts')))
        .map(({ name }) => name),
    );
  }

  *#fetchAwaited(session: Session): Request<Type> {
    const { handle } = this;
    const isSettled = this.#flags & TypeFlags.Void;
    const type = isSettled ? undefined : yield* session.checker.getAwaitedType.gen(handle.get(session));
    if (!type || type === handle.get(session)) return this;
    return this.#wrap()(
      new Handle(this.program, type, (later) => later.checker.getAwaitedType(handle.get(later))),
      session,
    );
  }

  *#fetchSignatures(session: Session, kind: SignatureKind): Request<readonly Signature[]> {
    const { program, handle } = this;
    const signatures = yield* session.checker.getSignaturesOfType.gen(handle.get(session), kind);
    return signatures.map((signature, index) => {
      const own = new Handle(
        program,
        signature,
        (later) => later.checker.getSignaturesOfType(handle.get(later), kind)[index],
      );
      return new CheckedSignature(program, own, this.#wrap());
    });
  }

  *#fetchMember(session: Session, name: string): Request<Member | undefined> {
    const { program, handle } = this;
    const symbol = yield* session.checker.getPropertyOfType.gen(handle.get(session), name);
    const found =
      symbol && new Handle(program, symbol, (later) => later.checker.getPropertyOfType(handle.get(later), name));
    return found && new CheckedMember(program, found, session, this.#wrap());
  }

  *#fetchField(session: Session, name: string): Request<Member | undefined> {
    const { program, handle } = this;
    const type = yield* session.checker.getTypeOfPropertyOfType.gen(handle.get(session), name);
    if (!type) return undefined;
    const own = wrapType(
      program,
      new Handle(program, type, (later) => later.checker.getTypeOfPropertyOfType(handle.get(later), name)),
      session,
    );
    const fetchFull = (): Member | undefined =>
      this.#ask(`member ${name}`, (_, now) => now.api.batch(this.#fetchMember(now, name))[0]);
    const sources = this.lineage?.filter(({ hints }) => hints.mayContain(name)) ?? [];
    const hasDeprecations = sources.some(({ hints }) => hints.mayContain('@deprecated'));
    return new PlainField(name, sources.length === 1 ? sources[0]?.file : undefined, own, hasDeprecations, fetchFull);
  }

  #wrap(): Wrap {
    return (handle, session, more) =>
      wrapType(this.program, handle, session, more?.length ? [...this.typeParameters, ...more] : this.typeParameters);
  }

  #derive(session: Session, find: (type: CompilerType, now: Session) => CompilerType | undefined): Type | undefined {
    const findIn = (now: Session): CompilerType | undefined => find(this.handle.get(now), now);
    const type = findIn(session);
    return type && wrapType(this.program, new Handle(this.program, type, findIn), session, this.typeParameters);
  }
}
