/** What a project's tsconfig says about the modules that are written for it. */
import { ModuleKind, type CompilerOptions } from 'typescript/sync';

export interface ModuleSettings {
  /** Absent where package.json decides. */
  readonly format: 'esm' | 'commonjs' | undefined;
  /** Imports are typed by Node's rules, not by a bundler's. */
  readonly isNode: boolean;
  readonly importsTsExtensions: boolean;
  /** A CommonJS module may then not use `import` and `export`. */
  readonly isVerbatim: boolean;
  /** `import x = require()` is then refused. */
  readonly isErasable: boolean;
}

const ES_KINDS = new Set([
  ModuleKind.ES2015,
  ModuleKind.ES2020,
  ModuleKind.ES2022,
  ModuleKind.ESNext,
  ModuleKind.Preserve,
]);

export function moduleSettingsOf(options: CompilerOptions): ModuleSettings {
  const { module } = options;
  return {
    format:
      module === ModuleKind.CommonJS ? 'commonjs' : module !== undefined && ES_KINDS.has(module) ? 'esm' : undefined,
    isNode: module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext,
    importsTsExtensions:
      options.allowImportingTsExtensions === true || options.rewriteRelativeImportExtensions === true,
    isVerbatim: options.verbatimModuleSyntax === true,
    isErasable: options.erasableSyntaxOnly === true,
  };
}
