/** A symbol of the user's code: a class, a member or a parameter. */
import type { Node } from 'typescript/ast';
import { SymbolFlags, type Symbol as CompilerSymbol } from 'typescript/sync';
import { once } from '../../base/collections.js';
import type { Place } from '../../base/text.js';
import type { Handle } from './fact.js';
import type { Program, Session } from './program.js';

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

export class Declared {
  readonly name: string;
  readonly flags: number;
  /** The files of its declarations. */
  readonly files: readonly string[];
  #key: string | undefined;
  #places: (() => readonly Place[]) | undefined;
  #documentation: (() => string) | undefined;
  #tags: (() => ReadonlyMap<string, string>) | undefined;

  constructor(
    protected readonly program: Program,
    readonly symbol: Handle<CompilerSymbol>,
    session: Session,
    /** What is known without the symbol, which is then fetched only when more is asked. */
    known?: Pick<Declared, 'name' | 'flags' | 'files'>,
  ) {
    const { name, flags } = known ?? symbol.get(session);
    this.name = name;
    this.flags = flags;
    this.files = known?.files ?? symbol.get(session).declarations.map(({ path }) => program.fileNameOf(path));
  }

  /** Equal for the same declaration, however it was reached. */
  get key(): string {
    return (this.#key ??= this.program.ask(
      (session) => `${this.files[0]}:${this.symbol.get(session).declarations[0]?.index}:${this.name}`,
    ));
  }

  get isClass(): boolean {
    return (this.flags & SymbolFlags.Class) !== 0;
  }

  /** Where its name is declared. */
  places(): readonly Place[] {
    this.#places ??= once(() =>
      this.withNodes((nodes) => nodes.map((node) => placeOfNode(this.program, nameNodeOf(node)))),
    );
    return this.#places();
  }

  documentation(): string {
    this.#documentation ??= once(() =>
      this.mayContain('/**')
        ? this.program.ask((session) => session.checker.getDocumentationCommentOfSymbol(this.symbol.get(session)))
        : '',
    );
    return this.#documentation();
  }

  /** The text of its `@deprecated` tag, which may be empty. */
  deprecation(): string | undefined {
    return this.tag('deprecated');
  }

  protected tag(name: string): string | undefined {
    if (!this.mayContain(`@${name}`)) return undefined;
    this.#tags ??= once(() => {
      const tags = this.program.ask((session) => session.checker.getJsDocTagsOfSymbol(this.symbol.get(session)));
      return new Map(tags.map((tag) => [tag.name, tag.text ?? '']));
    });
    return this.#tags().get(name);
  }

  protected mayContain(word: string): boolean {
    return this.files.some((file) => this.program.hintsOf(file).mayContain(word));
  }

  protected withNodes<T>(use: (nodes: Node[], session: Session) => T): T {
    return this.program.ask((session) => {
      const { declarations } = this.symbol.get(session);
      const nodes = declarations.flatMap((declaration) => declaration.resolve(session.program.getProject()) ?? []);
      return use(nodes, session);
    });
  }
}
