import { SyntaxKind, type Node } from 'typescript/ast';
import {
  isClassDeclaration,
  isClassExpression,
  isParameterDeclaration,
  isPropertyDeclaration,
  isSetAccessorDeclaration,
} from 'typescript/ast/is';
import {
  CheckFlags,
  ModifierFlags,
  SymbolFlags,
  TypeFlags,
  type Symbol as CompilerSymbol,
  type Type as CompilerType,
} from 'typescript/sync';
import { isJavaScriptFile } from '../../base/paths.js';
import { Declared, modifiersOf, nameNodeOf } from './declared.js';
import { Fact, Handle } from './fact.js';
import type { Member, Type } from '../../types/model.js';
import type { Program, Request, Session } from './program.js';

/** `typeParameters` are names that stand for a type which is inferred only at the call. */
export type Wrap = (handle: Handle<CompilerType>, session: Session, typeParameters?: readonly string[]) => Type;

const isComputed = ({ checkFlags }: CompilerSymbol): boolean =>
  (checkFlags & (CheckFlags.Mapped | CheckFlags.Synthetic | CheckFlags.Readonly)) !== 0;

const setterParameterOf = (nodes: readonly Node[]): Node | undefined =>
  nodes.find(isSetAccessorDeclaration)?.parameters[0];

/** Whether the constructor of the class around a declaration gives the field a value. */
function isAssignedInConstructor(declaration: Node, name: string): boolean {
  let owner: Node | undefined = declaration;
  while (owner && !isClassDeclaration(owner) && !isClassExpression(owner)) owner = owner.parent;
  const constructor = owner?.members.findLast(({ kind }) => kind === SyntaxKind.Constructor);
  const assignments = constructor
    ?.getText()
    .matchAll(/\bthis\.([^\s=?|]+)\s*(?:\?\?|\|\|)?=(?!=|\s*(?:null|undefined)\b)/g);
  return [...(assignments ?? [])].some(([, field]) => field === name);
}

export class CheckedMember extends Declared implements Member {
  readonly isMethod: boolean;
  readonly isOptional: boolean;
  readonly isReadable: boolean;
  readonly typeFact: Fact<Type>;
  readonly #isComputed: boolean;
  #visibility: ReturnType<Member['visibility']> | undefined;
  #isReadonly: boolean | undefined;
  #isRequired: boolean | undefined;
  #writeType: Type | undefined;

  constructor(
    program: Program,
    symbol: Handle<CompilerSymbol>,
    session: Session,
    private readonly wrap: Wrap,
  ) {
    super(program, symbol, session);
    this.isMethod = (this.flags & (SymbolFlags.Method | SymbolFlags.Function)) !== 0;
    this.isOptional = (this.flags & SymbolFlags.Optional) !== 0;
    this.isReadable = (this.flags & SymbolFlags.Accessor) !== SymbolFlags.SetAccessor;
    this.#isComputed = isComputed(symbol.get(session));
    this.typeFact = new Fact(program, (now) => this.#fetchType(now));
  }

  type(): Type {
    return this.typeFact.get();
  }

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
      return this.wrap(
        new Handle(this.program, type, findAgain),
        session,
        generics.map((node) => nameNodeOf(node).getText()),
      );
    }));
  }

  visibility(): 'public' | 'protected' | 'private' {
    if (this.#visibility) return this.#visibility;
    if (!this.#mayBeRestricted()) return (this.#visibility = 'public');
    const modifiers = this.withNodes((nodes) => nodes.reduce((all, node) => all | modifiersOf(node), 0));
    const isJavaScript = this.files.some(isJavaScriptFile);
    const has = (flag: ModifierFlags, tag: string): boolean =>
      (modifiers & flag) !== 0 || (isJavaScript && this.tag(tag) !== undefined);
    if (has(ModifierFlags.Private, 'private')) return (this.#visibility = 'private');
    return (this.#visibility = has(ModifierFlags.Protected, 'protected') ? 'protected' : 'public');
  }

  isReadonly(): boolean {
    if ((this.flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor) return true;
    return (this.#isReadonly ??=
      (this.#isComputed || this.#mayBeRestricted()) &&
      this.program.ask((session) => session.checker.isReadonlySymbol(this.symbol.get(session))));
  }

  isRequired(): boolean {
    const isDefinite = (node: Node): boolean =>
      isPropertyDeclaration(node) && node.postfixToken?.kind === SyntaxKind.ExclamationToken;
    return (this.#isRequired ??=
      (this.flags & SymbolFlags.Property) !== 0 &&
      this.files.some((file) => this.program.hintsOf(file).definiteFields?.includes(this.name) ?? true) &&
      this.withNodes((nodes) => nodes.some(isDefinite)));
  }

  isInitialised(): boolean {
    const initialises = (node: Node): boolean =>
      (isPropertyDeclaration(node) || isParameterDeclaration(node)) &&
      !['null', 'undefined'].includes(node.initializer?.getText() ?? 'null');
    return this.withNodes((nodes) =>
      nodes.some((node) => initialises(node) || isAssignedInConstructor(node, this.name)),
    );
  }

  ownerName(): string | undefined {
    const name = this.program.ask((session) => session.checker.getParentOfSymbol(this.symbol.get(session))?.name);
    return name?.startsWith('__') || name === 'default' ? undefined : name;
  }

  *#fetchType(session: Session): Request<Type> {
    const { program, symbol } = this;
    const type = yield* session.checker.getTypeOfSymbol.gen(symbol.get(session));
    // JavaScript declares no type with `x = null`; the field is only waiting for its value.
    const handle =
      type.flags & TypeFlags.Nullable && this.files.some(isJavaScriptFile)
        ? new Handle(program, undefined, (later) => later.checker.getAnyType())
        : new Handle(program, type, (later) => later.checker.getTypeOfSymbol(symbol.get(later)));
    return this.wrap(handle, session);
  }

  #mayBeRestricted(): boolean {
    return this.files.some((file) => this.program.hintsOf(file).mayBeRestricted(this.name));
  }
}
