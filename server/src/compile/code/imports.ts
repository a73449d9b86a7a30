/** The generated module's imports, each under a name that nothing else has. */
import { addTo, cached } from '../../base/collections.js';
import { fileNameOf } from '../../base/paths.js';
import { withoutSourceExtension } from '../../languages/typescript/file-kinds.js';
import { RUNTIME_SPECIFIER } from '../../languages/typescript/config/packages.js';
import type { Origin } from '../../languages/typescript/modules/origin.js';
import type { BeanClass } from '../../types/classes.js';
import { isIdentifier, member, object, quote, typeKey } from './code.js';
import { originOf } from './exports.js';
import type { ModuleStyle } from './module-style.js';

/** What generated code declares or takes from the global scope, and the words that cannot be names. */
const RESERVED = new Set(
  `Beans InnerBeans ParentBeans ExternalBeans Parent createContext define beans views types editorBean options bean wiring
  callee definition value name text active module exports require __filename globalThis undefined default Array Awaited BigInt
  ConstructorParameters Date InstanceType Intl Map NonNullable Object Omit Parameters Partial Promise Record RegExp ReturnType
  Set URL arguments await break case catch class const continue debugger delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

interface Binding {
  readonly specifier: string;
  readonly exportName: string;
  readonly local: string;
  isValue: boolean;
}

interface CommonJsPackage {
  readonly namespace: string;
  readonly local: string;
}

const WHOLE = new Set(['default', 'export=']);

/** `./mail-sender.js` gives `MailSender`. */
const nameAfter = (specifier: string): string =>
  fileNameOf(withoutSourceExtension(specifier)).replace(/(?:^|\W+)(\w?)/g, (_, first: string) => first.toUpperCase());

export type Use = 'value' | 'type';

export class Imports {
  readonly #bindings = new Map<string, Binding>();
  readonly #taken = new Set(RESERVED);
  readonly #packages = new Map<string, CommonJsPackage>();
  readonly #globals = new Map<string, string>();

  constructor(
    private readonly style: ModuleStyle,
    private readonly route: (origin: Origin) => Origin,
  ) {}

  runtime(name: string, use: Use = 'value'): string {
    return this.#bind(RUNTIME_SPECIFIER, name, name, use);
  }

  of(found: BeanClass, use: Use = 'value'): string {
    return this.at(originOf(found), use);
  }

  at(origin: Origin, use: Use): string {
    return this.#export(this.route(origin), use) + origin.members.map(member).join('');
  }

  #export({ module, exportName, declaredName }: Origin, use: Use): string {
    if (module.kind === 'global') return cached(this.#globals, exportName, () => this.#claimGlobal(exportName));
    const specifier = module.kind === 'file' ? this.style.specifierOf(module.path) : module.specifier;
    const isWhole = WHOLE.has(exportName);
    if (module.kind === 'package' && use === 'value' && !isWhole && this.style.mayHideNames(specifier)) {
      return this.#exportsOf(specifier) + member(exportName);
    }
    const wish = [exportName, declaredName, nameAfter(specifier)].find(
      (name) => name !== 'default' && isIdentifier(name),
    );
    const isNested = module.kind === 'package' && exportName === 'default' && this.style.nestsDefaults;
    return (
      this.#bind(specifier, exportName, wish ?? 'Imported', use) +
      (isNested && this.style.mayHideNames(specifier) ? '.default' : '')
    );
  }

  /** The statements for those names that the code came to use: packages first, each group in order. */
  statements(used: ReadonlySet<string>): string[] {
    const packages = [...this.#packages].filter(([, { local }]) => used.has(local));
    const helper = packages.length > 0 ? this.runtime('commonJsExports') : '';
    const bySpecifier = new Map<string, Binding[]>();
    for (const binding of this.#bindings.values())
      if (used.has(binding.local) || binding.local === helper) addTo(bySpecifier, binding.specifier, binding);
    const rank = (specifier: string): string => (specifier.startsWith('.') ? '1' : '0') + specifier;
    const named = [...bySpecifier]
      .toSorted(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .flatMap(([specifier, bindings]) => this.#statementsFor(quote(specifier), bindings));
    return [
      ...packages.map(([specifier, { namespace }]) => `import * as ${namespace} from ${quote(specifier)};`),
      ...named,
      ...packages.map(([, { local, namespace }]) => `\nconst ${local} = ${helper}(${namespace});`),
    ];
  }

  #exportsOf(specifier: string): string {
    const name = nameAfter(specifier).replace(/^(?=\d)/, '_');
    const claimBoth = (): CommonJsPackage => ({
      namespace: this.claim(`${name}Module`),
      local: this.claim(`${name}Exports`),
    });
    return cached(this.#packages, specifier, claimBoth).local;
  }

  /** A name that no import or other declaration has. */
  claim(wish: string): string {
    let local = wish;
    for (let count = 2; this.#taken.has(local); count++) local = `${wish}_${count}`;
    this.#taken.add(local);
    return local;
  }

  #statementsFor(from: string, bindings: readonly Binding[]): string[] {
    const isWhole = ({ exportName }: Binding): boolean => WHOLE.has(exportName);
    const keyword = (isValue: boolean): string => (isValue ? 'import' : 'import type');
    const wholes = bindings
      .filter(isWhole)
      .map(({ exportName, local, isValue }) =>
        exportName === 'export=' && this.style.requires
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
    const binding = cached(this.#bindings, `${specifier}\n${exportName}`, () => ({
      specifier,
      exportName,
      local: this.claim(wish),
      isValue: false,
    }));
    binding.isValue ||= use === 'value';
    return binding.local;
  }

  #claimGlobal(name: string): string {
    if (this.#taken.has(name) && !RESERVED.has(name)) return `globalThis.${name}`;
    this.#taken.add(name);
    return name;
  }
}
