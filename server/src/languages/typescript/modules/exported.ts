/** An export, or a member of one. */
import { SymbolFlags, type Symbol as CompilerSymbol } from 'typescript/sync';
import { cached } from '../../../base/collections.js';
import type { BeanClass, Obstacle } from '../../../types/classes.js';
import type { Type } from '../../../types/model.js';
import { Declared } from '../checker/declared.js';
import type { CheckedSignature } from '../checker/signature.js';
import type { Spelling } from '../checker/spelling.js';
import { CheckedType, wrapType } from '../checker/type.js';
import { Fact, Handle } from '../compiler/fact.js';
import type { Program, Request, Session } from '../compiler/program.js';
import { isJavaScriptFile } from '../file-kinds.js';
import type { Origin } from './origin.js';

export function* withoutAlias(symbol: CompilerSymbol, { checker }: Session): Request<CompilerSymbol> {
  return symbol.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(symbol) : symbol;
}

const valueSpelling =
  (origin: Origin): Spelling =>
  (names) =>
    `typeof ${names.exportOf(origin)}`;

export class Exported extends Declared implements BeanClass {
  readonly staticFact: Fact<CheckedType>;
  /** Absent for a constant with a generic construct signature, which only a call can give a type. */
  readonly instanceFact: Fact<CheckedType | undefined>;
  #called: Type | undefined;
  #members: Map<string, Exported | undefined> | undefined;

  constructor(
    program: Program,
    symbol: Handle<CompilerSymbol>,
    session: Session,
    readonly origin: Origin,
  ) {
    super(program, symbol, session);
    this.staticFact = new Fact(program, (now) => this.#fetchStaticType(now));
    this.instanceFact = new Fact(program, (now) => this.#fetchInstanceType(now));
  }

  get className(): string {
    return this.origin.members.at(-1) ?? this.origin.declaredName;
  }

  get home(): BeanClass['home'] {
    const { module } = this.origin;
    return module.kind === 'file'
      ? { file: module.path }
      : module.kind === 'package'
        ? { library: module.specifier }
        : undefined;
  }

  get isValue(): boolean {
    return (this.flags & SymbolFlags.Value) !== 0;
  }

  making(): ReturnType<BeanClass['making']> {
    if (this.isClass || this.obstacle() === 'interface' || this.constructors().length > 0) return 'new';
    return this.staticType().signatures('call').length > 0 ? 'call' : 'itself';
  }

  staticType(): CheckedType {
    return this.staticFact.get();
  }

  instanceType(): Type | undefined {
    return this.instanceFact.get() ?? (this.#called ??= this.#instanceOfGenericConstant());
  }

  constructors(): readonly CheckedSignature[] {
    return this.staticType().signatures('construct');
  }

  obstacle(): Obstacle | undefined {
    return !this.isValue || this.origin.isTypeOnly ? 'interface' : this.constructors()[0]?.declared.obstacle();
  }

  /** A public member, as a class of its own. */
  member(name: string): Exported | undefined {
    const { program, origin } = this;
    return cached((this.#members ??= new Map<string, Exported | undefined>()), name, () => {
      const member = this.isValue ? this.staticType().member(name) : undefined;
      if (member?.visibility() !== 'public' || name === 'prototype') return undefined;
      const handle = new Handle(
        program,
        undefined,
        (now) => now.api.batch(withoutAlias(member.symbol.get(now), now))[0],
      );
      return program.ask(
        (session) => new Exported(program, handle, session, { ...origin, members: [...origin.members, name] }),
      );
    });
  }

  /** Why nothing can be said of it, such as for a re-export from a module that did not resolve. */
  unknowability(): 'untyped' | 'constructor-function' | undefined {
    if (this.files.length === 0 && !(this.flags & SymbolFlags.Property)) return 'untyped';
    if (!this.isValue || this.isClass) return undefined;
    if (this.staticType().isAny) return 'untyped';
    // `function Bench() { this.legs = 4; }` works with `new`, but the compiler sees no class in it.
    const isNamedAsFunction = !['default', 'export='].includes(this.className) && /^\p{Ll}/u.test(this.className);
    return this.files.some(isJavaScriptFile) && !isNamedAsFunction && this.making() === 'call'
      ? 'constructor-function'
      : undefined;
  }

  #instanceOfGenericConstant(): Type | undefined {
    const [signature] = this.isValue ? this.constructors() : [];
    const operands = (signature?.parameters() ?? []).flatMap(({ isOptional }) =>
      isOptional ? [] : [{ kind: 'object', type: undefined } as const],
    );
    return signature?.resultFor(operands).type?.opened();
  }

  *#fetchStaticType(session: Session): Request<CheckedType> {
    const { program, symbol, origin } = this;
    const type = yield* session.checker.getTypeOfSymbol.gen(symbol.get(session));
    const name = origin.members.at(-1);
    return wrapType(
      program,
      new Handle(program, type, (later) => later.checker.getTypeOfSymbol(symbol.get(later))),
      session,
      {
        spelling: valueSpelling(origin),
        memberOf:
          name === undefined
            ? undefined
            : { owner: valueSpelling({ ...origin, members: origin.members.slice(0, -1) }), name },
        prototype: this.isClass ? () => this.instanceFact.get() : undefined,
      },
    );
  }

  *#fetchInstanceType(session: Session): Request<CheckedType | undefined> {
    const { program, symbol, origin } = this;
    if (!this.isValue) {
      const type = yield* session.checker.getDeclaredTypeOfSymbol.gen(symbol.get(session));
      const handle = new Handle(program, type, (later) => later.checker.getDeclaredTypeOfSymbol(symbol.get(later)));
      const isGeneric = type.isClassOrInterface() && (yield* type.getTypeParameters.gen()).length > 0;
      return isGeneric ? undefined : wrapType(program, handle, session, {});
    }
    const statics = yield* this.staticFact.load(session);
    const [signature] = yield* statics.signaturesFact('construct').load(session);
    if (!signature || (signature.isGeneric && !this.isClass)) return undefined;
    if (!signature.isGeneric) {
      const type = yield* signature.declared.returnTypeFact.load(session);
      return type instanceof CheckedType ? type : undefined;
    }
    // The type of `prototype` has `any` for each type argument.
    const find = (now: Session) =>
      now.checker.getTypeOfPropertyOfType(now.checker.getTypeOfSymbol(symbol.get(now)), 'prototype');
    const spelling: Spelling = (names) => `typeof ${names.exportOf(origin)}.prototype`;
    return wrapType(program, new Handle(program, undefined, find), session, { spelling });
  }
}
