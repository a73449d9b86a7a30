import { SyntaxKind } from 'typescript/ast';
import { isParameterDeclaration } from 'typescript/ast/is';
import { all, ModifierFlags } from 'typescript/sync';
import type { Signature as CompilerSignature, Symbol as CompilerSymbol, Type as CompilerType } from 'typescript/sync';
import { NONE } from '../../base/collections.js';
import { isJavaScriptFile } from '../../base/paths.js';
import { Declared, modifiersOf } from './declared.js';
import { Fact, Handle } from './fact.js';
import type { Wrap } from './member.js';
import type { Parameter, Signature, Type } from '../../types/model.js';
import type { Program, Request, Session } from './program.js';

/** What a rest parameter stands for: any number of items, or the items of a tuple. */
function spread(rest: Parameter): Parameter[] {
  const shape = rest.type.shape();
  if (shape.kind === 'array') return [{ ...rest, type: shape.item }];
  if (shape.kind !== 'tuple') return [rest];
  const fixed = shape.items.map((type, index) => ({
    ...rest,
    type,
    isRest: false,
    isOptional: index >= shape.required,
  }));
  return shape.rest ? [...fixed, { ...rest, type: shape.rest }] : fixed;
}

/** A parameter of type `T extends Pet` takes any `Pet`. */
function* typeOfParameter(symbol: CompilerSymbol, { checker }: Session): Request<CompilerType> {
  const type = yield* checker.getTypeOfSymbol.gen(symbol);
  return (type.isTypeParameter() && (yield* checker.getBaseConstraintOfType.gen(type))) || type;
}

function* isOptional(program: Program, session: Session, symbol: CompilerSymbol): Request<boolean> {
  const declaration = symbol.valueDeclaration;
  if (declaration?.kind !== SyntaxKind.Parameter) return true;
  const file = program.fileNameOf(declaration.path);
  if (!isJavaScriptFile(file) && !program.hintsOf(file).mayBeOptionalParameter(symbol.name)) return false;
  const node = yield* declaration.resolve.gen(session.program.getProject());
  // JavaScript lets a call leave out any parameter that has no type.
  if (!node || !isParameterDeclaration(node) || (!node.type && isJavaScriptFile(file))) return true;
  return yield* session.checker.isOptionalParameter.gen(node);
}

export class CheckedSignature implements Signature {
  readonly parametersFact: Fact<readonly Parameter[]>;
  readonly returnTypeFact: Fact<Type>;
  #typeParameters: readonly string[] | undefined;
  #obstacle: ReturnType<Signature['obstacle']> | 'none';

  constructor(
    private readonly program: Program,
    private readonly handle: Handle<CompilerSignature>,
    private readonly wrap: Wrap,
  ) {
    this.parametersFact = new Fact(program, (session) => this.#fetchParameters(session));
    this.returnTypeFact = new Fact(program, (session) => this.#fetchReturnType(session));
  }

  parameters(): readonly Parameter[] {
    return this.parametersFact.get();
  }

  returnType(): Type {
    return this.returnTypeFact.get();
  }

  obstacle(): 'abstract' | 'private' | undefined {
    this.#obstacle ??= this.program.ask((session) => this.#findObstacle(session)) ?? 'none';
    return this.#obstacle === 'none' ? undefined : this.#obstacle;
  }

  #findObstacle(session: Session): 'abstract' | 'private' | undefined {
    const { program } = this;
    const { isAbstract, declaration } = this.handle.get(session);
    if (isAbstract) return 'abstract';
    if (!declaration || !program.hintsOf(program.fileNameOf(declaration.path)).mayBeRestricted('constructor'))
      return undefined;
    const node = declaration.resolve(session.program.getProject());
    return node && modifiersOf(node) & (ModifierFlags.Private | ModifierFlags.Protected) ? 'private' : undefined;
  }

  #wrap(session: Session, type: CompilerType, findAgain: (later: Session) => CompilerType): Type {
    const signature = this.handle.get(session);
    this.#typeParameters ??= signature.typeParameters?.length
      ? signature.getTypeParameters().map((parameter) => session.checker.typeToString(parameter))
      : NONE;
    return this.wrap(new Handle(this.program, type, findAgain), session, this.#typeParameters);
  }

  *#fetchReturnType(session: Session): Request<Type> {
    const { handle } = this;
    const type = yield* session.checker.getReturnTypeOfSignature.gen(handle.get(session));
    return this.#wrap(session, type, (later) => later.checker.getReturnTypeOfSignature(handle.get(later)));
  }

  *#fetchParameters(session: Session): Request<readonly Parameter[]> {
    const signature = this.handle.get(session);
    if (signature.parameters.length === 0) return NONE;
    const symbols = yield* signature.getParameters.gen();
    const isRest = (index: number): boolean => signature.hasRestParameter && index === symbols.length - 1;
    const parameters = yield* all(
      ...symbols.map((symbol, at) => this.#fetchParameter(session, symbol, at, isRest(at))),
    );
    return parameters.flatMap((parameter) => (parameter.isRest ? spread(parameter) : [parameter]));
  }

  *#fetchParameter(session: Session, symbol: CompilerSymbol, index: number, isRest: boolean): Request<Parameter> {
    const { program, handle } = this;
    const own = new Handle(program, symbol, (later) => handle.get(later).getParameters()[index]);
    const type = yield* typeOfParameter(symbol, session);
    return {
      name: symbol.name,
      type: this.#wrap(session, type, (later) => later.api.batch(typeOfParameter(own.get(later), later))[0]),
      isOptional: isRest || (yield* isOptional(program, session, symbol)),
      isRest,
      declared: new Declared(program, own, session),
    };
  }
}
