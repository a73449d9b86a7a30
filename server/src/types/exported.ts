/** What a `class=` names: usually a class, but any export may be meant by mistake or hold a static factory. */
import { ModifierFlags, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import type { Symbol as CompilerSymbol, Type } from 'typescript/sync';
import { once } from '../syntax/collections.js';
import { isJavaScriptFile } from '../syntax/paths.js';
import { Declared, modifiersOf } from './declared.js';
import { Fact, Handle } from './fact.js';
import type { Hints } from './hints.js';
import type { Signature, TsType } from './model.js';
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

const isGeneric = (type: Type): boolean => type.isClassOrInterface() && type.getTypeParameters().length > 0;

function* instanceTypeOf(symbol: CompilerSymbol, { checker }: Session): Request<Type | undefined> {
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
  readonly instanceFact: Fact<TsType | undefined>;
  /** The type of the class itself, which has the static members. */
  readonly staticType: () => TsType;
  readonly obstacle: () => Obstacle | undefined;
  readonly #ownFileHints: Hints | undefined;

  constructor(
    program: Program,
    symbol: Handle<CompilerSymbol>,
    session: Session,
    readonly origin: Origin,
    plain?: { readonly file: string; readonly instance: Handle<Type> },
  ) {
    super(
      program,
      symbol,
      session,
      plain && { name: origin.exportName, flags: SymbolFlags.Class, files: [plain.file] },
    );
    const [file = '', secondFile] = this.files;
    const hints = this.isClass && secondFile === undefined ? program.hintsOf(file) : undefined;
    const ownFileHints = (this.#ownFileHints = hints?.mayInherit ? undefined : hints);
    const defaultName =
      this.name === 'default' &&
      /export\s+default\s+(?:abstract\s+)?class\s+(?!extends\b|implements\b)([\p{L}\p{N}_$]+)/u.exec(
        program.textOf(file) ?? '',
      );
    this.className = (defaultName && defaultName[1]) || this.name;
    this.instanceFact = new Fact(program, function* (now) {
      const type = plain ? undefined : yield* instanceTypeOf(symbol.get(now), now);
      const findAgain = (later: Session): Type | undefined =>
        later.api.batch(instanceTypeOf(symbol.get(later), later))[0];
      const handle = plain?.instance ?? (type && new Handle(program, type, findAgain));
      const fields = ownFileHints && !isJavaScriptFile(file) ? { file, hints: ownFileHints } : undefined;
      return handle && Object.assign(new CheckedType(program, handle, now), { ownFileHints, ownFields: fields });
    });
    this.staticType = once(() =>
      program.ask((now) => {
        const find = (any: Session): Type => any.checker.getTypeOfSymbol(symbol.get(any));
        return Object.assign(new CheckedType(program, new Handle(program, find(now), find), now), { ownFileHints });
      }),
    );
    this.obstacle = once(() => this.#findObstacle());
  }

  instanceType(): TsType | undefined {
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
    const instance = this.#hasImplicitConstructor() && this.instanceType();
    return instance
      ? [{ parameters: () => [], returnType: () => instance }]
      : this.staticType().signatures('construct');
  }

  #hasImplicitConstructor(): boolean {
    return this.#ownFileHints?.mayContain('constructor') === false;
  }

  #findObstacle(): Obstacle | undefined {
    if (!(this.flags & SymbolFlags.Value) || this.origin.isTypeOnly) return 'interface';
    const hints = this.#ownFileHints;
    if (hints && !hints.mayContain('abstract') && !hints.mayBeRestricted('constructor')) return undefined;
    return this.program.ask((session) => {
      const { checker, program } = session;
      const [signature] = checker.getSignaturesOfType(
        checker.getTypeOfSymbol(this.symbol.get(session)),
        SignatureKind.Construct,
      );
      if (!signature) return 'not-a-class';
      if (signature.isAbstract) return 'abstract';
      const { declaration } = signature;
      if (
        !declaration ||
        !this.program.hintsOf(this.program.fileNameOf(declaration.path)).mayBeRestricted('constructor')
      )
        return undefined;
      const node = declaration.resolve(program.getProject());
      return node && modifiersOf(node) & (ModifierFlags.Private | ModifierFlags.Protected) ? 'private' : undefined;
    });
  }
}
