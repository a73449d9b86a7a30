/** What a `class=` names: usually a class, but any export may be meant by mistake or hold a static factory. */
import { SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import type { Symbol as CompilerSymbol, Type as CompilerType } from 'typescript/sync';
import { isJavaScriptFile } from '../../base/paths.js';
import { Declared } from './declared.js';
import { Fact, Handle } from './fact.js';
import type { Hints } from './hints.js';
import { lineageOf } from './lineage.js';
import type { Signature, Type } from '../../types/model.js';
import type { Program, Request, Session } from './program.js';
import { CheckedType } from './type.js';

export type ModuleName =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'package'; readonly specifier: string }
  | { readonly kind: 'global' };

/** Why `new` cannot be applied. */
export type Obstacle = 'interface' | 'abstract' | 'private' | 'not-a-class';

export interface Origin {
  readonly module: ModuleName;
  /** `default` for a default export, `export=` for the whole of a CommonJS module. */
  readonly exportName: string;
  /** Exported with `export type`, so there is no value behind it. */
  readonly isTypeOnly: boolean;
}

const isGeneric = (type: CompilerType): boolean => type.isClassOrInterface() && type.getTypeParameters().length > 0;

function* instanceTypeOf(symbol: CompilerSymbol, { checker }: Session): Request<CompilerType | undefined> {
  const isValue = (symbol.flags & SymbolFlags.Value) !== 0;
  if (symbol.flags & SymbolFlags.Class || !isValue) {
    const declared = yield* checker.getDeclaredTypeOfSymbol.gen(symbol);
    if (!isGeneric(declared)) return declared;
    if (!isValue) return undefined;
  }
  // A bean file cannot give type arguments. The type of `prototype` has `any` for each.
  const value = yield* checker.getTypeOfSymbol.gen(symbol);
  const prototype = yield* checker.getTypeOfPropertyOfType.gen(value, 'prototype');
  if (prototype && !(prototype.flags & TypeFlags.Any) && !value.isIntersectionType()) return prototype;
  const [signature] = yield* checker.getSignaturesOfType.gen(value, SignatureKind.Construct);
  return signature && !signature.typeParameters?.length
    ? yield* checker.getReturnTypeOfSignature.gen(signature)
    : undefined;
}

export class Exported extends Declared {
  /** The class's own name, also for a default export. */
  readonly className: string;
  readonly instanceFact: Fact<Type | undefined>;
  readonly staticFact: Fact<Type>;
  /** Set for a class that extends nothing, and is declared in one piece. */
  readonly #ownFileHints: Hints | undefined;

  constructor(
    program: Program,
    symbol: Handle<CompilerSymbol>,
    session: Session,
    readonly origin: Origin,
    private readonly plain?: { readonly file: string; readonly instance: Handle<CompilerType> },
  ) {
    super(
      program,
      symbol,
      session,
      plain && { name: origin.exportName, flags: SymbolFlags.Class, files: [plain.file] },
    );
    const [file = ''] = this.files;
    const defaultName =
      this.name === 'default' &&
      /export\s+default\s+(?:abstract\s+)?class\s+(?!extends\b|implements\b)([\p{L}\p{N}_$]+)/u.exec(
        program.textOf(file) ?? '',
      );
    this.className = (defaultName && defaultName[1]) || this.name;
    const hints = this.#isWholeClass() ? program.hintsOf(file) : undefined;
    this.#ownFileHints = hints?.mayExtend(this.className) ? undefined : hints;
    this.instanceFact = new Fact(program, (now) => this.#fetchInstanceType(now));
    this.staticFact = new Fact(program, (now) => this.#fetchStaticType(now));
  }

  get hasImplicitConstructor(): boolean {
    return this.#ownFileHints?.mayContain('constructor') === false;
  }

  /** The type of the class itself, which has the static members. */
  staticType(): Type {
    return this.staticFact.get();
  }

  instanceType(): Type | undefined {
    return this.instanceFact.get();
  }

  /** Whether it has type parameters. Its `instanceType` then has `any` for each. */
  isGeneric(): boolean {
    return this.staticType().signatures('construct').length > 0 && /<.*>$/.test(this.instanceType()?.text() ?? '<>');
  }

  /** A value of type `any`, such as a re-export from a module that did not resolve. */
  isUnknown(): boolean {
    if (this.files.length === 0) return true;
    if (!(this.flags & SymbolFlags.Value) || this.flags & SymbolFlags.Class) return false;
    const type = this.staticType();
    return type.isAny || (this.#mayBeConstructorFunction() && type.signatures('construct').length === 0);
  }

  /** `function Bench() { this.legs = 4; }` works with `new`, but the compiler sees no class in it. */
  #mayBeConstructorFunction(): boolean {
    return (
      this.files.some(isJavaScriptFile) &&
      !/^\p{Ll}/u.test(this.name.replace(/^(?:default|export=)$/, '')) &&
      this.staticType().signatures('call').length > 0
    );
  }

  constructors(): readonly Signature[] {
    const instance = this.hasImplicitConstructor && this.instanceType();
    return instance
      ? [{ parameters: () => [], returnType: () => instance, obstacle: () => undefined }]
      : this.staticType().signatures('construct');
  }

  obstacle(): Obstacle | undefined {
    if (!(this.flags & SymbolFlags.Value) || this.origin.isTypeOnly) return 'interface';
    const hints = this.#ownFileHints;
    if (hints && !hints.mayContain('abstract') && !hints.mayBeRestricted('constructor')) return undefined;
    const [signature] = this.staticType().signatures('construct');
    return signature ? signature.obstacle() : 'not-a-class';
  }

  /** False for a value that `new` makes nothing of. For a class, it asks the compiler nothing. */
  hasInstances(): boolean {
    return this.isClass || this.obstacle() !== 'not-a-class';
  }

  #isWholeClass(): boolean {
    return this.isClass && this.files.length === 1;
  }

  *#fetchInstanceType(session: Session): Request<Type | undefined> {
    const { program, symbol, plain } = this;
    const type = plain ? plain.instance.get(session) : yield* instanceTypeOf(symbol.get(session), session);
    if (!type) return undefined;
    const findAgain = (later: Session): CompilerType | undefined =>
      later.api.batch(instanceTypeOf(symbol.get(later), later))[0];
    const instance = new CheckedType(program, plain?.instance ?? new Handle(program, type, findAgain), session);
    const [file] = this.files;
    if (file !== undefined && this.#isWholeClass())
      instance.lineage = yield* lineageOf(program, session, { type, name: this.className, file });
    instance.readsPlainFields = true;
    return instance;
  }

  *#fetchStaticType(session: Session): Request<Type> {
    const { program, symbol, plain } = this;
    const own = (plain && (yield* plain.instance.get(session).getSymbol.gen())) ?? symbol.get(session);
    const type = yield* session.checker.getTypeOfSymbol.gen(own);
    const findAgain = (later: Session): CompilerType => later.checker.getTypeOfSymbol(symbol.get(later));
    const statics = new CheckedType(program, new Handle(program, type, findAgain), session);
    const [file] = this.files;
    if (file !== undefined && this.#ownFileHints) statics.lineage = [{ file, hints: this.#ownFileHints }];
    return statics;
  }
}
