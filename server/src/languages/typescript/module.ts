/** A module's exports. Every type that we know is reached from one, and is forgotten with it. */
import { isExportDeclaration } from 'typescript/ast/is';
import { SymbolFlags, type Symbol as CompilerSymbol, type Type as CompilerType } from 'typescript/sync';
import { cached } from '../../base/collections.js';
import { Exported, type ModuleName } from './exported.js';
import { Fact, Handle } from './fact.js';
import { isUnaugmented, plainClassAt } from './plain-class.js';
import type { Program, Request, Session } from './program.js';

interface Listing {
  readonly files: readonly string[];
  readonly symbols: ReadonlyMap<string, Handle<CompilerSymbol>>;
}

export class Module {
  /** Absent where the name resolves to no module. */
  readonly listing: Fact<Listing | undefined>;
  readonly #exports = new Map<string, Exported | undefined>();

  constructor(
    private readonly program: Program,
    readonly name: ModuleName,
  ) {
    if (name.kind === 'file') program.includeFile(name.path);
    if (name.kind === 'package') program.includePackage(name.specifier);
    this.listing = new Fact(program, (session) => this.#list(session));
  }

  exportNames(): string[] {
    return [...(this.listing.get()?.symbols.keys() ?? [])];
  }

  exported(exportName: string): Exported | undefined {
    return cached(this.#exports, exportName, () =>
      this.program.ask((session) => {
        const listed = this.name.kind === 'global' ? undefined : this.listing.get()?.symbols.get(exportName);
        const findOwn = (now: Session): CompilerSymbol | undefined =>
          listed?.get(now) ?? this.#findUnlisted(now, exportName);
        const own = findOwn(session);
        if (!own) return undefined;
        const isAlias = (own.flags & SymbolFlags.Alias) !== 0;
        const find = (now: Session): CompilerSymbol | undefined => {
          const symbol = findOwn(now);
          return symbol && isAlias ? now.checker.getAliasedSymbol(symbol) : symbol;
        };
        const isTypeOnly = isAlias && !(session.checker.getSymbolFlags(own, true) & SymbolFlags.Value);
        const handle = new Handle(this.program, isAlias ? session.checker.getAliasedSymbol(own) : own, find);
        return new Exported(this.program, handle, session, { module: this.name, exportName, isTypeOnly });
      }),
    );
  }

  /** A cheap way to what `exported` would give, where the text allows one. Once it is loaded, `exported` knows. */
  shortcutTo(exportName: string): Fact<void> | undefined {
    const { program, name } = this;
    const offset =
      name.kind === 'file' && !this.#exports.has(exportName) ? plainClassAt(program, name.path, exportName) : undefined;
    return name.kind === 'file' && offset !== undefined
      ? new Fact(program, (session) => this.#findPlain(session, exportName, name.path, offset))
      : undefined;
  }

  knows(exportName: string): boolean {
    return this.#exports.has(exportName);
  }

  /** The default export, or what a CommonJS module exports as a whole. */
  main(): Exported | undefined {
    return this.exported('default') ?? this.exported('export=');
  }

  /** It passes on the exports of a module that did not resolve. */
  hasUnknownExports(): boolean {
    const files = (this.listing.get()?.files ?? []).filter((file) =>
      /export\s*\*/.test(this.program.textOf(file) ?? ''),
    );
    return this.program.ask(({ program, checker }) =>
      files
        .flatMap((file) => [...(program.getSourceFile(file)?.statements ?? [])])
        .filter(isExportDeclaration)
        .some(
          ({ exportClause, moduleSpecifier }) =>
            !exportClause && moduleSpecifier && !checker.getSymbolAtLocation(moduleSpecifier),
        ),
    );
  }

  *#findPlain(session: Session, exportName: string, file: string, offset: number): Request<void> {
    const { program } = this;
    const type = yield* session.checker.getTypeAtPosition.gen(file, offset);
    if (!type?.isClassOrInterface() || !isUnaugmented(type) || this.#exports.has(exportName)) return;
    const instance = new Handle<CompilerType>(program, type, (later) => later.checker.getTypeAtPosition(file, offset));
    const symbol = new Handle<CompilerSymbol>(program, undefined, (later) => instance.get(later).getSymbol());
    const origin = { module: this.name, exportName, isTypeOnly: false };
    this.#exports.set(exportName, new Exported(program, symbol, session, origin, { file, instance }));
  }

  *#symbol(session: Session): Request<CompilerSymbol | undefined> {
    const { name } = this;
    if (name.kind === 'global') return undefined;
    return yield* name.kind === 'file'
      ? session.checker.getSymbolOfSourceFile.gen(name.path)
      : this.program.packageSymbol(session, name.specifier);
  }

  *#list(session: Session): Request<Listing | undefined> {
    const module = yield* this.#symbol(session);
    if (!module) return undefined;
    const handleOf = (symbol: CompilerSymbol): Handle<CompilerSymbol> =>
      new Handle(this.program, symbol, (later) => {
        const [again] = later.api.batch(this.#symbol(later));
        return again && later.checker.getExportsOfModule(again).find(({ name }) => name === symbol.name);
      });
    const symbols = yield* session.checker.getExportsOfModule.gen(module);
    return {
      files: module.declarations.map(({ path }) => this.program.fileNameOf(path)),
      symbols: new Map(symbols.map((symbol) => [symbol.name, handleOf(symbol)])),
    };
  }

  /** A global, or what `export =` and `module.exports` hold. */
  #findUnlisted({ api, checker, ...rest }: Session, name: string): CompilerSymbol | undefined {
    if (this.name.kind === 'global') return checker.resolveName(name, SymbolFlags.Value | SymbolFlags.Type);
    const mayAssign = (file: string): boolean => /export\s*=|\bexports\b/.test(this.program.textOf(file) ?? 'exports');
    if (!this.listing.get()?.files.some(mayAssign)) return undefined;
    const [module] = api.batch(this.#symbol({ api, checker, ...rest }));
    const whole = [...(module?.getExports().values() ?? [])].find((symbol) => symbol.name === 'export=');
    if (!whole || name === 'export=') return whole;
    return name === 'default' ? undefined : checker.getPropertyOfType(checker.getTypeOfSymbol(whole), name);
  }
}
