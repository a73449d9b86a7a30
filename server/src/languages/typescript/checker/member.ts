import { SyntaxKind, type Node } from 'typescript/ast';
import {
  isBinaryExpression,
  isClassDeclaration,
  isClassExpression,
  isParameterDeclaration,
  isPropertyAccessExpression,
  isPropertyDeclaration,
  isSetAccessorDeclaration,
} from 'typescript/ast/is';
import { ModifierFlags, SymbolFlags, TypeFlags } from 'typescript/sync';
import type { Symbol as CompilerSymbol, Type as CompilerType } from 'typescript/sync';
import type { Member, MethodPurpose, Type } from '../../../types/model.js';
import { Fact, Handle } from '../compiler/fact.js';
import type { Program, Request, Session } from '../compiler/program.js';
import { isJavaScriptFile } from '../file-kinds.js';
import { mayList } from '../outline/outline.js';
import { Declared, modifiersOf, nameNodeOf } from './declared.js';
import { bounded, type Provenance, type Wrap } from './provenance.js';

type Visibility = ReturnType<Member['visibility']>;

const setterParameterOf = (nodes: readonly Node[]): Node | undefined =>
  nodes.find(isSetAccessorDeclaration)?.parameters[0];

const isValue = (node: Node | undefined): boolean =>
  node !== undefined && node.kind !== SyntaxKind.NullKeyword && node.getText() !== 'undefined';

function assigns(node: Node, name: string): boolean {
  const { EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken, ThisKeyword } = SyntaxKind;
  const isIt =
    isBinaryExpression(node) &&
    [EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken].some((kind) => kind === node.operatorToken.kind) &&
    isPropertyAccessExpression(node.left) &&
    node.left.expression.kind === ThisKeyword &&
    node.left.name.text === name &&
    isValue(node.right);
  return isIt || node.forEachChild((child) => assigns(child, name)) === true;
}

/** Whether the constructor of the class around a declaration gives the field a value. */
function isAssignedInConstructor(declaration: Node, name: string): boolean {
  let owner: Node | undefined = declaration;
  while (owner && !isClassDeclaration(owner) && !isClassExpression(owner)) owner = owner.parent;
  const constructor = owner?.members.findLast(({ kind }) => kind === SyntaxKind.Constructor);
  return constructor !== undefined && assigns(constructor, name);
}

export class CheckedMember extends Declared implements Member {
  readonly typeFact: Fact<Type>;
  readonly isReadonlyFact: Fact<boolean>;
  #visibility: Record<'read' | 'write', Visibility> | undefined;
  #isRequired: boolean | undefined;
  #writeType: Type | undefined;

  constructor(
    program: Program,
    symbol: Handle<CompilerSymbol>,
    session: Session,
    private readonly owner: Provenance,
    private readonly wrap: Wrap,
  ) {
    super(program, symbol, session);
    this.typeFact = new Fact(program, (now) => this.#fetchType(now));
    this.isReadonlyFact = new Fact(program, (now) => now.checker.isReadonlySymbol.gen(symbol.get(now)));
  }

  get isMethod(): boolean {
    return (this.flags & (SymbolFlags.Method | SymbolFlags.Function)) !== 0;
  }

  get isOptional(): boolean {
    return (this.flags & SymbolFlags.Optional) !== 0;
  }

  /** False for a set accessor that has no get accessor. */
  get isReadable(): boolean {
    return (this.flags & SymbolFlags.Accessor) !== SymbolFlags.SetAccessor;
  }

  type(): Type {
    return this.typeFact.get();
  }

  /** Differs from `type` for a set accessor that takes more than the get accessor gives. */
  writeType(): Type {
    if ((this.flags & SymbolFlags.Accessor) !== SymbolFlags.Accessor) return this.type();
    return (this.#writeType ??= this.withNodes((nodes, session) => {
      const parameter = setterParameterOf(nodes);
      if (!parameter) return this.type();
      const findAgain = (later: Session): CompilerType | undefined => {
        const node = this.withNodes(setterParameterOf);
        return node && later.checker.getTypeAtLocation(node);
      };
      const type = session.checker.getTypeAtLocation(parameter);
      const getter = nodes.find(({ kind }) => kind === SyntaxKind.GetAccessor);
      // Only the member's own type has the class's type arguments filled in.
      if (getter && session.checker.getTypeAtLocation(nameNodeOf(getter)) === type) return this.type();
      const owner = parameter.parent.parent;
      const generics =
        'typeParameters' in owner && Array.isArray(owner.typeParameters) ? (owner.typeParameters as Node[]) : [];
      const typeParameters = generics.map((node) => nameNodeOf(node).getText());
      return this.wrap(this.program, new Handle(this.program, type, findAgain), session, { typeParameters });
    }));
  }

  visibility(use: 'read' | 'write' = 'read'): Visibility {
    if (this.files.some(isJavaScriptFile))
      return (['private', 'protected'] as const).find((tag) => this.tag(tag) !== undefined) ?? 'public';
    if (!this.someOutline(({ restricted }) => mayList(restricted, this.name))) return 'public';
    this.#visibility ??= this.withNodes((nodes) => {
      const without = (other: SyntaxKind): Visibility => {
        const counted = nodes.some(({ kind }) => kind !== other) ? nodes.filter(({ kind }) => kind !== other) : nodes;
        const modifiers = counted.reduce((all, node) => all | modifiersOf(node), 0);
        return modifiers & ModifierFlags.Private
          ? 'private'
          : modifiers & ModifierFlags.Protected
            ? 'protected'
            : 'public';
      };
      return { read: without(SyntaxKind.SetAccessor), write: without(SyntaxKind.GetAccessor) };
    });
    return this.#visibility[use];
  }

  isRequired(): boolean {
    const isDefinite = (node: Node): boolean =>
      isPropertyDeclaration(node) && node.postfixToken?.kind === SyntaxKind.ExclamationToken;
    return (this.#isRequired ??=
      this.someOutline(({ definite }) => mayList(definite, this.name)) &&
      this.withNodes((nodes) => nodes.some(isDefinite)));
  }

  isAbstract(): boolean {
    return this.withNodes((nodes) => nodes.some((node) => modifiersOf(node) & ModifierFlags.Abstract));
  }

  isInitialised(): boolean {
    const initialises = (node: Node): boolean =>
      (isPropertyDeclaration(node) || isParameterDeclaration(node)) && isValue(node.initializer);
    return this.withNodes((nodes) =>
      nodes.some((node) => initialises(node) || isAssignedInConstructor(node, this.name)),
    );
  }

  ownerName(): string | undefined {
    const name = this.program.ask((session) => session.checker.getParentOfSymbol(this.symbol.get(session))?.name);
    return name?.startsWith('__') || name === 'default' ? undefined : name;
  }

  unfitFor(purpose: MethodPurpose): string | undefined {
    if (purpose === 'lookup' && this.visibility() !== 'private')
      return this.isMethod ? undefined : 'it is not a method';
    if (this.visibility() !== 'public') return `it is ${this.visibility()}`;
    if (purpose === 'constant') return this.name === 'prototype' ? 'it is no field' : undefined;
    const type = this.type();
    const signatures = type.isAny ? undefined : type.nonNullable().signatures('call');
    if (signatures?.length === 0) return 'it is not a method';
    if (purpose === 'handler') return this.name === 'handleRequest' ? 'it is what calls the handlers' : undefined;
    const takesNothing = (): boolean | undefined =>
      signatures?.some((signature) => signature.parameters().every(({ isOptional }) => isOptional));
    return (purpose === 'init' || purpose === 'destroy') && takesNothing() === false ? 'it needs arguments' : undefined;
  }

  *#fetchType(session: Session): Request<Type> {
    const { program, symbol, name } = this;
    const type = yield* session.checker.getTypeOfSymbol.gen(symbol.get(session));
    // JavaScript declares no type with `x = null`; the field is only waiting for its value.
    const handle =
      type.flags & TypeFlags.Nullable && this.files.some(isJavaScriptFile)
        ? new Handle(program, undefined, (later) => later.checker.getAnyType())
        : new Handle(program, type, (later) => later.checker.getTypeOfSymbol(symbol.get(later)));
    const { spelling: owner, typeParameters } = this.owner;
    return this.wrap(program, yield* bounded(program, handle, session, this.owner), session, {
      typeParameters,
      spelling: owner && ((names) => `(${owner(names)})[${names.literal(name)}]`),
      memberOf: owner && { owner, name },
    });
  }
}
