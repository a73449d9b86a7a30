import { all, ModifierFlags } from 'typescript/sync';
import type { Signature as CompilerSignature, Symbol as CompilerSymbol, TypeParameter } from 'typescript/sync';
import { NONE } from '../../../base/collections.js';
import type { CallResult, Operand, Parameter, Signature, Type } from '../../../types/model.js';
import { Fact, Handle } from '../compiler/fact.js';
import type { Program, Request, Session } from '../compiler/program.js';
import { mayList } from '../outline/outline.js';
import { resultOfCall, type Fallback } from './calls.js';
import { modifiersOf } from './declared.js';
import { DeclaredParameter, parameterListsOf, type WrittenParameter } from './parameters.js';
import { around, bounded, type Provenance, type Wrap } from './provenance.js';
import { callCode, resultType, type Callee, type Spelling } from './spelling.js';

/** What the signatures of one type have in common. */
export interface Overloads {
  readonly program: Program;
  readonly wrap: Wrap;
  /** That of the type which has them. */
  readonly provenance: Provenance;
  readonly isConstructor: boolean;
  readonly count: number;
}

/** In `class Form<T extends object = object>` the default says only that the bean file may use any `T`. */
function fallbackOf(parameter: TypeParameter, isConstructor: boolean, { checker }: Session): Fallback {
  const [fallback, bound] = [
    checker.getDefaultFromTypeParameter(parameter),
    checker.getConstraintOfTypeParameter(parameter),
  ];
  const isTelling =
    fallback && !(isConstructor && checker.isTypeAssignableTo(bound ?? checker.getNonPrimitiveType(), fallback));
  return isTelling ? 'default' : bound ? 'bound' : 'nothing';
}

/** One signature as the compiler has it, which may stand for several lists of parameters. */
export class DeclaredSignature {
  readonly isGeneric: boolean;
  readonly returnTypeFact: Fact<Type>;
  #obstacle: 'abstract' | 'private' | 'none' | undefined;
  #typeParameters: readonly string[] = NONE;

  constructor(
    private readonly overloads: Overloads,
    private readonly handle: Handle<CompilerSignature>,
    session: Session,
  ) {
    this.isGeneric = Boolean(handle.get(session).typeParameters?.length);
    this.returnTypeFact = new Fact(overloads.program, (now) => this.#fetchReturnType(now));
  }

  /** What keeps `new` from using it. */
  obstacle(): 'abstract' | 'private' | undefined {
    this.#obstacle ??= this.overloads.program.ask((session) => this.#findObstacle(session)) ?? 'none';
    return this.#obstacle === 'none' ? undefined : this.#obstacle;
  }

  resultFor(operands: readonly Operand[]): CallResult {
    const { program, provenance, wrap } = this.overloads;
    const callee = this.#callee();
    if (!callee) return { type: this.isGeneric ? undefined : this.returnTypeFact.get() };
    const fallbacks = program.ask((session) =>
      this.handle
        .get(session)
        .getTypeParameters()
        .map((parameter) => fallbackOf(parameter, callee.isConstructor, session)),
    );
    const prototype = callee.isConstructor ? provenance.prototype?.() : undefined;
    return resultOfCall({ program, wrap, callee, fallbacks, prototype }, operands);
  }

  *fetchSignatures(session: Session): Request<CheckedSignature[]> {
    const signature = this.handle.get(session);
    const own = this.isGeneric ? yield* signature.getTypeParameters.gen() : NONE;
    const names =
      own.length > 0 ? yield* all(...own.map((parameter) => session.checker.typeToString.gen(parameter))) : NONE;
    const outer = this.overloads.provenance.typeParameters ?? NONE;
    this.#typeParameters = names.length > 0 ? [...outer, ...names] : outer;
    const symbols = signature.parameters.length > 0 ? yield* signature.getParameters.gen() : NONE;
    const written: WrittenParameter[] = [];
    for (const [at, symbol] of symbols.entries()) written.push(yield* this.#fetchParameter(session, symbol, at));
    return parameterListsOf(written, signature.hasRestParameter).map((list) => new CheckedSignature(this, list));
  }

  #callee(): Callee | undefined {
    const { provenance, isConstructor } = this.overloads;
    const { spelling, memberOf } = provenance;
    return memberOf
      ? { owner: memberOf.owner, method: memberOf.name, isConstructor }
      : spelling && { owner: spelling, isConstructor };
  }

  #findObstacle(session: Session): 'abstract' | 'private' | undefined {
    const { program } = this.overloads;
    const { isAbstract, declaration } = this.handle.get(session);
    const mayBeHidden =
      declaration && mayList(program.outlineOf(program.fileNameOf(declaration.path)).restricted, 'constructor');
    const node = mayBeHidden ? declaration.resolve(session.program.getProject()) : undefined;
    const isHidden = node && modifiersOf(node) & (ModifierFlags.Private | ModifierFlags.Protected);
    return isAbstract ? 'abstract' : isHidden ? 'private' : undefined;
  }

  /** `ReturnType` sees only the last overload, so one that needs no argument is called. */
  #resultSpelling(takesNothing: boolean): Spelling | undefined {
    const { provenance, isConstructor, count } = this.overloads;
    const callee = count > 1 && takesNothing ? this.#callee() : undefined;
    if (callee) return (names) => resultType(names.sample(callCode(callee, [], names, () => '', {}).code));
    return around(provenance.spelling, (code) => `${isConstructor ? 'InstanceType' : 'ReturnType'}<${code}>`);
  }

  *#fetchReturnType(session: Session): Request<Type> {
    const { handle, overloads } = this;
    const { program, provenance } = overloads;
    const signature = handle.get(session);
    const type = yield* session.checker.getReturnTypeOfSignature.gen(signature);
    const own = new Handle(program, type, (later) => later.checker.getReturnTypeOfSignature(handle.get(later)));
    const isInstance = overloads.isConstructor && provenance.prototype !== undefined;
    return overloads.wrap(program, own, session, {
      typeParameters: this.#typeParameters,
      spelling: isInstance
        ? around(provenance.spelling, (code) => `${code}.prototype`)
        : this.#resultSpelling(signature.parameters.length === 0),
    });
  }

  *#fetchParameter(session: Session, symbol: CompilerSymbol, index: number): Request<WrittenParameter> {
    const { program, wrap } = this.overloads;
    const own = new Handle(program, symbol, (later) => this.handle.get(later).getParameters()[index]);
    const type = yield* session.checker.getTypeOfSymbol.gen(symbol);
    const handle = new Handle(program, type, (later) => later.checker.getTypeOfSymbol(own.get(later)));
    const provenance = { typeParameters: this.#typeParameters };
    return {
      type: wrap(program, yield* bounded(program, handle, session, provenance), session, provenance),
      declared: new DeclaredParameter(program, own, session),
    };
  }
}

export class CheckedSignature implements Signature {
  constructor(
    readonly declared: DeclaredSignature,
    private readonly list: readonly Parameter[],
  ) {}

  get isGeneric(): boolean {
    return this.declared.isGeneric;
  }

  parameters(): readonly Parameter[] {
    return this.list;
  }

  returnType(): Type {
    return this.declared.returnTypeFact.get();
  }

  resultFor(operands: readonly Operand[]): CallResult {
    return this.declared.resultFor(operands);
  }
}
