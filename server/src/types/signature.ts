import { isParameterDeclaration } from 'typescript/ast/is';
import type { Signature as CompilerSignature, Type } from 'typescript/sync';
import { once } from '../syntax/collections.js';
import { isJavaScriptFile } from '../syntax/paths.js';
import { Declared } from './declared.js';
import { Handle } from './fact.js';
import type { Wrap } from './member.js';
import type { Parameter, Signature } from './model.js';
import type { Program, Session } from './program.js';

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
const boundOf = (type: Type, { checker }: Session): Type =>
  (type.isTypeParameter() && checker.getBaseConstraintOfType(type)) || type;

export function signatureOf(program: Program, handle: Handle<CompilerSignature>, wrap: Wrap): Signature {
  const typeParameters = once(() =>
    program.ask((session) =>
      handle
        .get(session)
        .getTypeParameters()
        .map((type) => session.checker.typeToString(type)),
    ),
  );

  function derive(session: Session, find: (signature: CompilerSignature, now: Session) => Type): ReturnType<Wrap> {
    const findIn = (now: Session): Type => find(handle.get(now), now);
    return wrap(new Handle(program, findIn(session), findIn), session, typeParameters());
  }

  function readParameters(session: Session): Parameter[] {
    const signature = handle.get(session);
    const symbols = signature.getParameters();
    return symbols.flatMap((symbol, index) => {
      const symbolHandle = new Handle(program, symbol, (later) => handle.get(later).getParameters()[index]);
      const node = symbol.valueDeclaration?.resolve(session.program.getProject());
      const isRest = signature.hasRestParameter && index === symbols.length - 1;
      const hasDeclaration = node !== undefined && isParameterDeclaration(node);
      // JavaScript lets a call leave out any parameter that has no type.
      const isUntyped = hasDeclaration && !node.type && isJavaScriptFile(node.getSourceFile().path);
      const parameter: Parameter = {
        name: symbol.name,
        type: derive(session, (_, now) => boundOf(now.checker.getTypeOfSymbol(symbolHandle.get(now)), now)),
        isOptional: isRest || !hasDeclaration || isUntyped || session.checker.isOptionalParameter(node),
        isRest,
        declared: new Declared(program, symbolHandle, session),
      };
      return isRest ? spread(parameter) : [parameter];
    });
  }

  return {
    parameters: once(() => program.ask(readParameters)),
    returnType: once(() =>
      program.ask((session) => derive(session, (own, now) => now.checker.getReturnTypeOfSignature(own))),
    ),
  };
}
