/** The generated module's imports, each under a name that nothing else has. */
import { addTo, cached } from '../syntax/collections.js';
import { fileNameOf, withoutSourceExtension } from '../syntax/paths.js';
import { RUNTIME_SPECIFIER } from '../types/config.js';
import type { Exported } from '../types/exported.js';
import { isIdentifier, object, quote, typeKey } from './code.js';
import type { ModuleStyle } from './module-style.js';

/** What generated code declares, or takes from the global scope. */
const RESERVED = new Set(
  `Beans InnerBeans ParentBeans ExternalBeans Parent createContext define beans views types editorBean options bean wiring
  definition value name text active module exports require __filename globalThis undefined default Array Awaited
  ConstructorParameters Date InstanceType Intl Map NonNullable Object Omit Parameters Promise Record RegExp ReturnType
  Set URL`.split(/\s+/),
);

interface Binding {
  readonly specifier: string;
  readonly exportName: string;
  readonly local: string;
  isValue: boolean;
}

export type Use = 'value' | 'type';

export class Imports {
  readonly #bindings = new Map<string, Binding>();
  readonly #taken = new Set(RESERVED);
  readonly #globals = new Map<string, string>();

  constructor(private readonly style: ModuleStyle) {}

  runtime(name: string, use: Use = 'value'): string {
    return this.#bind(RUNTIME_SPECIFIER, name, name, use);
  }

  of({ origin: { module, exportName }, className }: Exported, use: Use = 'value'): string {
    if (module.kind === 'global') return cached(this.#globals, exportName, () => this.#claimGlobal(exportName));
    const specifier = module.kind === 'file' ? this.style.specifierOf(module.path) : module.specifier;
    const byFile = fileNameOf(withoutSourceExtension(specifier)).replace(/(?:^|\W+)(\w?)/g, (_, first: string) =>
      first.toUpperCase(),
    );
    const wish = [exportName, className, byFile].find((name) => name !== 'default' && isIdentifier(name));
    return this.#bind(specifier, exportName, wish ?? 'Imported', use);
  }

  /** The statements for those names that the code came to use: packages first, each group in order. */
  statements(used: ReadonlySet<string>): string[] {
    const bySpecifier = new Map<string, Binding[]>();
    for (const binding of this.#bindings.values())
      if (used.has(binding.local)) addTo(bySpecifier, binding.specifier, binding);
    const rank = (specifier: string): string => (specifier.startsWith('.') ? '1' : '0') + specifier;
    return [...bySpecifier]
      .toSorted(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .flatMap(([specifier, bindings]) => this.#statementsFor(quote(specifier), bindings));
  }

  #statementsFor(from: string, bindings: readonly Binding[]): string[] {
    const isWhole = ({ exportName }: Binding): boolean => exportName === 'default' || exportName === 'export=';
    const keyword = (isValue: boolean): string => (isValue ? 'import' : 'import type');
    const wholes = bindings
      .filter(isWhole)
      .map(({ exportName, local, isValue }) =>
        exportName === 'export=' && !this.style.isEsm
          ? `${keyword(isValue)} ${local} = require(${from});`
          : `${keyword(isValue)} ${local} from ${from};`,
      );
    const lists = [true, false].flatMap((isValue) => {
      const names = bindings
        .filter((binding) => !isWhole(binding) && binding.isValue === isValue)
        .map(({ exportName, local }) => (exportName === local ? local : `${typeKey(exportName)} as ${local}`));
      return names.length > 0 ? [`${keyword(isValue)} ${object(names.toSorted())} from ${from};`] : [];
    });
    return [...wholes, ...lists];
  }

  #bind(specifier: string, exportName: string, wish: string, use: Use): string {
    const binding = cached(this.#bindings, `${specifier}\n${exportName}`, () => {
      let local = wish;
      for (let count = 2; this.#taken.has(local); count++) local = `${wish}_${count}`;
      this.#taken.add(local);
      return { specifier, exportName, local, isValue: false };
    });
    binding.isValue ||= use === 'value';
    return binding.local;
  }

  #claimGlobal(name: string): string {
    if (this.#taken.has(name) && !RESERVED.has(name)) return `globalThis.${name}`;
    this.#taken.add(name);
    return name;
  }
}
