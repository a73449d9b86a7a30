import { IndexKind, SignatureKind, SymbolFlags, TypeFlags, TypeFormatFlags, type Type } from 'typescript/sync';
import { cached } from '../syntax/collections.js';
import { Declared } from './declared.js';
import { Fact, Handle } from './fact.js';
import { extendsUnknown } from './heritage.js';
import type { Hints } from './hints.js';
import { CheckedMember, type Wrap } from './member.js';
import type { Member, Shape, Signature, TsType } from './model.js';
import { PlainField } from './plain-field.js';
import type { Program, Request, Session } from './program.js';
import { shapeOf, simpleShapeOf } from './shape.js';
import { signatureOf } from './signature.js';

interface OwnFile {
  readonly file: string;
  readonly hints: Hints;
}

const namesType = (flags: SymbolFlags): boolean =>
  (flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum | SymbolFlags.TypeAlias)) !== 0;
const NO_TYPE_PARAMETERS: readonly string[] = [];

/** Names of private fields and of symbols are the compiler's own. */
const isNameable = (name: string): boolean => !/^(?:#|__[#@]|\uFFFD|þ)/.test(name);

export class CheckedType implements TsType {
  /** Set for a class that inherits nothing: every member is then spelt out in one file. */
  ownFileHints: Hints | undefined;
  /** The same, for the instances of a class that is written in TypeScript. */
  ownFields: OwnFile | undefined;
  readonly isAny: boolean;
  readonly #flags: TypeFlags;
  #shape: Shape | undefined;
  #answers: Map<string, unknown> | undefined;
  #members: Map<string, Fact<Member | undefined>> | undefined;
  #assignability: WeakMap<TsType, Fact<boolean>> | undefined;

  constructor(
    private readonly program: Program,
    private readonly handle: Handle<Type>,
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

  nonNullable(): TsType {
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

  awaited(): TsType {
    return this.#ask('awaited', (type, session) =>
      session.checker.getAwaitedType(type) === type
        ? this
        : (this.#derive(session, (own, now) => now.checker.getAwaitedType(own)) ?? this),
    );
  }

  memberFact(name: string): Fact<Member | undefined> {
    this.#members ??= new Map();
    let fact = this.#members.get(name);
    if (!fact) {
      const own = this.ownFields;
      const isPlain = own && !own.hints.mayBeRestricted(name) && !own.hints.mayBeFunction(name);
      fact = new Fact(this.program, (session) =>
        isPlain ? this.#fetchField(session, name, own) : this.#fetchMember(session, name),
      );
      this.#members.set(name, fact);
    }
    return fact;
  }

  member(name: string): Member | undefined {
    return this.#flags & (TypeFlags.StructuredType | TypeFlags.NonPrimitive) ? this.memberFact(name).get() : undefined;
  }

  rareMember(name: string): Member | undefined {
    return this.ownFileHints?.mayContain(name) === false ? undefined : this.member(name);
  }

  members(): readonly Member[] {
    if (!(this.#flags & TypeFlags.StructuredType)) return [];
    return this.#ask('members', (type, { checker }) => {
      // Whoever lists the members goes on to ask about each, so the short cut for plain fields would not pay.
      this.ownFields = undefined;
      const facts = checker
        .getPropertiesOfType(type)
        .flatMap(({ name }) => (isNameable(name) ? [this.memberFact(name)] : []));
      Fact.loadAll(facts);
      return facts.flatMap((fact) => fact.get() ?? []);
    });
  }

  requiredMembers(): readonly Member[] {
    if (this.ownFileHints?.mayHaveDefiniteFields === false || !(this.#flags & TypeFlags.StructuredType)) return [];
    return this.#ask('required', (type, { checker }) =>
      checker
        .getPropertiesOfType(type)
        .filter(({ name, flags }) => isNameable(name) && flags & SymbolFlags.Property)
        .filter(({ declarations }) => declarations.some(({ path }) => !path.endsWith('.d.ts')))
        .flatMap(({ name }) => this.member(name) ?? [])
        .filter((member) => member.isRequired()),
    );
  }

  signatures(kind: 'call' | 'construct'): readonly Signature[] {
    const signatureKind = kind === 'call' ? SignatureKind.Call : SignatureKind.Construct;
    return this.#ask(kind, (type, { checker }) =>
      checker.getSignaturesOfType(type, signatureKind).map((signature, index) => {
        const findAgain = (later: Session): typeof signature | undefined =>
          later.checker.getSignaturesOfType(this.handle.get(later), signatureKind)[index];
        return signatureOf(this.program, new Handle(this.program, signature, findAgain), this.#wrap());
      }),
    );
  }

  indexType(): TsType | undefined {
    return this.#ask('index', (_, session) =>
      this.#derive(session, (type, now) => now.checker.getIndexTypeOfType(type, IndexKind.String)),
    );
  }

  declaration(): Declared | undefined {
    if (simpleShapeOf(this.#flags)) return undefined;
    return this.#ask('declaration', (_, session) => {
      const find = (now: Session): ReturnType<Type['getSymbol']> => {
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
    return (
      !this.ownFileHints && this.#ask('partlyUnknown', (type, session) => extendsUnknown(type, session, this.program))
    );
  }

  assignabilityFact(target: TsType): Fact<boolean> {
    const { handle } = this;
    let fact = (this.#assignability ??= new WeakMap()).get(target);
    if (!fact) {
      fact = new Fact(this.program, function* (session) {
        if (!(target instanceof CheckedType)) return true;
        const [from, to] = [handle.get(session), target.handle.get(session)];
        return from === to || (yield* session.checker.isTypeAssignableTo.gen(from, to));
      });
      this.#assignability.set(target, fact);
    }
    return fact;
  }

  isAssignableTo(target: TsType): boolean {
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

  #ask<T>(question: string, answer: (type: Type, session: Session) => T): T {
    const ask = (): T => this.program.ask((session) => answer(this.handle.get(session), session));
    return cached((this.#answers ??= new Map()), question, ask) as T;
  }

  *#fetchMember(session: Session, name: string): Request<Member | undefined> {
    const { program, handle } = this;
    const symbol = yield* session.checker.getPropertyOfType.gen(handle.get(session), name);
    const found =
      symbol && new Handle(program, symbol, (later) => later.checker.getPropertyOfType(handle.get(later), name));
    return found && new CheckedMember(program, found, session, this.#wrap());
  }

  *#fetchField(session: Session, name: string, { file, hints }: OwnFile): Request<Member | undefined> {
    const { program, handle } = this;
    const type = yield* session.checker.getTypeOfPropertyOfType.gen(handle.get(session), name);
    if (!type) return undefined;
    const own = new CheckedType(
      program,
      new Handle(program, type, (later) => later.checker.getTypeOfPropertyOfType(handle.get(later), name)),
      session,
    );
    const fetchFull = (): Member | undefined =>
      this.#ask(`member ${name}`, (_, now) => now.api.batch(this.#fetchMember(now, name))[0]);
    return new PlainField(name, [file], own, hints.mayContain('@deprecated'), fetchFull);
  }

  #wrap(): Wrap {
    return (handle, session, more) =>
      new CheckedType(
        this.program,
        handle,
        session,
        more?.length ? [...this.typeParameters, ...more] : this.typeParameters,
      );
  }

  #derive(session: Session, find: (type: Type, now: Session) => Type | undefined): TsType | undefined {
    const findIn = (now: Session): Type | undefined => find(this.handle.get(now), now);
    const type = findIn(session);
    return type && new CheckedType(this.program, new Handle(this.program, type, findIn), session, this.typeParameters);
  }
}
