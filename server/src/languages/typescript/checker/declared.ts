/** A symbol of the user's code: a class, a member or a parameter. */
import type { Node } from 'typescript/ast';
import { SymbolFlags, type Symbol as CompilerSymbol } from 'typescript/sync';
import { once } from '../../../base/collections.js';
import type { Place } from '../../../base/text.js';
import type { Declaration } from '../../../types/model.js';
import type { Handle } from '../compiler/fact.js';
import type { Program, Session } from '../compiler/program.js';
import type { Outline } from '../outline/outline.js';

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value && 'pos' in value;
}

/** A declaration's name, or the declaration itself where it has none. */
export const nameNodeOf = (node: Node): Node => ('name' in node && isNode(node.name) ? node.name : node);

export const placeOfNode = (program: Program, node: Node): Place => ({
  file: program.fileNameOf(node.getSourceFile().path),
  start: node.getStart(),
  end: node.end,
});

export const modifiersOf = (node: Node): number =>
  'modifierFlags' in node && typeof node.modifierFlags === 'number' ? node.modifierFlags : 0;

export const filesOf = (program: Program, { declarations }: CompilerSymbol): string[] =>
  declarations.map(({ path }) => program.fileNameOf(path));

export function keyOf(program: Program, { declarations: [first], name }: CompilerSymbol): string {
  return `${first && program.fileNameOf(first.path)}:${first?.index}:${name}`;
}

export class Declared implements Declaration {
  readonly name: string;
  readonly flags: number;
  readonly files: readonly string[];
  #key: string | undefined;
  #places: (() => readonly Place[]) | undefined;
  #documentation: string | undefined;
  #tags: ReadonlyMap<string, string> | undefined;

  constructor(
    protected readonly program: Program,
    readonly symbol: Handle<CompilerSymbol>,
    session: Session,
  ) {
    const own = symbol.get(session);
    this.name = own.name;
    this.flags = own.flags;
    this.files = filesOf(program, own);
  }

  get key(): string {
    return (this.#key ??= this.program.ask((session) => keyOf(this.program, this.symbol.get(session))));
  }

  get isClass(): boolean {
    return (this.flags & SymbolFlags.Class) !== 0;
  }

  places(): readonly Place[] {
    this.#places ??= once(() =>
      this.withNodes((nodes) => nodes.map((node) => placeOfNode(this.program, nameNodeOf(node)))),
    );
    return this.#places();
  }

  documentation(): string {
    return (this.#documentation ??= this.program.ask((session) =>
      session.checker.getDocumentationCommentOfSymbol(this.symbol.get(session)),
    ));
  }

  deprecation(): string | undefined {
    return this.someOutline(({ hasDeprecatedTag }) => hasDeprecatedTag) ? this.tag('deprecated') : undefined;
  }

  protected tag(name: string): string | undefined {
    this.#tags ??= this.program.ask((session) => {
      const tags = session.checker.getJsDocTagsOfSymbol(this.symbol.get(session));
      return new Map(tags.map((tag) => [tag.name, tag.text ?? '']));
    });
    return this.#tags.get(name);
  }

  protected someOutline(test: (outline: Outline) => boolean): boolean {
    return this.files.some((file) => test(this.program.outlineOf(file)));
  }

  protected withNodes<T>(use: (nodes: Node[], session: Session) => T): T {
    return this.program.ask((session) => {
      const { declarations } = this.symbol.get(session);
      const nodes = declarations.flatMap((declaration) => declaration.resolve(session.program.getProject()) ?? []);
      return use(nodes, session);
    });
  }
}
