/** A module's exports. Every type that we know is reached from one, and is forgotten with it. */
import { isExportDeclaration } from 'typescript/ast/is';
import { SymbolFlags, type Symbol as CompilerSymbol } from 'typescript/sync';
import { cached, NONE } from '../../../base/collections.js';
import { filesOf } from '../checker/declared.js';
import { Fact, Handle } from '../compiler/fact.js';
import type { Program, Request, Session } from '../compiler/program.js';
import { withoutSourceExtension } from '../file-kinds.js';
import { Exported, withoutAlias } from './exported.js';
import type { ModuleName } from './origin.js';

interface Resolved {
  readonly symbol: Handle<CompilerSymbol>;
  readonly files: readonly string[];
}

export class Module {
  /** Absent where the name leads to no module. */
  readonly resolved: Fact<Resolved | undefined>;
  readonly #exports = new Map<string, Fact<Exported | undefined>>();
  #exportNames: readonly string[] | undefined;

  constructor(
    private readonly program: Program,
    readonly name: ModuleName,
  ) {
    if (name.kind === 'file') program.includeFile(name.path);
    if (name.kind === 'package') {
      program.importEntry(name.specifier);
      program.imports.publish();
    }
    this.resolved = new Fact(program, (session) => this.#resolve(session));
  }

  exportNames(): readonly string[] {
    const symbol = this.resolved.get()?.symbol;
    return (this.#exportNames ??= symbol
      ? this.program.ask((session) => session.checker.getExportsOfModule(symbol.get(session)).map(({ name }) => name))
      : NONE);
  }

  exportFact(name: string): Fact<Exported | undefined> {
    return cached(this.#exports, name, () => new Fact(this.program, (session) => this.#fetchExport(session, name)));
  }

  exported(name: string): Exported | undefined {
    return this.exportFact(name).get();
  }

  /** The default export, or what a CommonJS module exports as a whole. */
  main(): Exported | undefined {
    return this.exported('default') ?? this.exported('export=');
  }

  /** A default export counts under the name of its class or, if that has none, of its file. */
  named(name: string): Exported | undefined {
    const named = this.exported(name);
    if (named || this.name.kind !== 'file') return named;
    const main = this.main();
    const isNameless = main?.className === 'default' && withoutSourceExtension(this.name.path).endsWith(`/${name}`);
    return isNameless || main?.className === name ? main : undefined;
  }

  /** It passes on the exports of a module that did not resolve. */
  hasUnknownExports(): boolean {
    const { program } = this;
    const files = (this.resolved.get()?.files ?? []).filter((file) => program.outlineOf(file).exportsMore);
    return program.ask((session) =>
      files
        .flatMap((file) => [...(program.treeOf(session, file)?.statements ?? [])])
        .filter(isExportDeclaration)
        .some(
          ({ exportClause, moduleSpecifier }) =>
            !exportClause && moduleSpecifier && !session.checker.getSymbolAtLocation(moduleSpecifier),
        ),
    );
  }

  *#findSymbol({ checker }: Session): Request<CompilerSymbol | undefined> {
    const { name, program } = this;
    if (name.kind === 'global' || (name.kind === 'file' && !program.isReadable(name.path))) return undefined;
    if (name.kind === 'file') return yield* checker.getSymbolOfSourceFile.gen(program.compilerPathOf(name.path));
    const insideSpecifier = program.importEntry(name.specifier).end - '";\n'.length;
    return yield* checker.getSymbolAtPosition.gen(program.compilerPathOf(program.imports.path), insideSpecifier);
  }

  *#resolve(session: Session): Request<Resolved | undefined> {
    const { program } = this;
    const symbol = yield* this.#findSymbol(session);
    const findAgain = (later: Session): CompilerSymbol | undefined => later.api.batch(this.#findSymbol(later))[0];
    return symbol && { symbol: new Handle(program, symbol, findAgain), files: filesOf(program, symbol) };
  }

  /** The export as it is listed, which may be an alias. */
  *#findExport(session: Session, name: string): Request<CompilerSymbol | undefined> {
    const { checker } = session;
    if (this.name.kind === 'global') return yield* checker.resolveName.gen(name, SymbolFlags.Value | SymbolFlags.Type);
    const module = (yield* this.resolved.load(session))?.symbol.get(session);
    if (!module) return undefined;
    const listed = name === 'export=' ? undefined : yield* checker.getMemberInModuleExports.gen(module, name);
    if (listed || name === 'default') return listed;
    // What `export =` and `module.exports` hold.
    const whole = [...(yield* module.getExports.gen()).values()].find((symbol) => symbol.name === 'export=');
    if (!whole || name === 'export=') return whole;
    return yield* checker.getPropertyOfType.gen(yield* checker.getTypeOfSymbol.gen(whole), name);
  }

  *#fetchExport(session: Session, exportName: string): Request<Exported | undefined> {
    const { checker } = session;
    const own = yield* this.#findExport(session, exportName);
    if (!own) return undefined;
    const symbol = yield* withoutAlias(own, session);
    const isTypeOnly = symbol !== own && !((yield* checker.getSymbolFlags.gen(own, true)) & SymbolFlags.Value);
    const declaredName = symbol.name === 'default' ? yield* checker.symbolToString.gen(symbol) : symbol.name;
    const handle = new Handle(this.program, symbol, (later) => {
      const [again] = later.api.batch(this.#findExport(later, exportName));
      return again && later.api.batch(withoutAlias(again, later))[0];
    });
    // The compiler names a module by its path, and a class expression `__class`.
    const name = declaredName.startsWith('"') || declaredName.startsWith('__') ? exportName : declaredName;
    return new Exported(this.program, handle, session, {
      module: this.name,
      exportName,
      members: NONE,
      declaredName: name,
      isTypeOnly,
    });
  }
}
