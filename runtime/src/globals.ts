/** The globals that these declarations name, for a project whose `lib` and `types` lack them. They merge with its own. */
declare global {
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol;
  }
  interface URL {}
  interface URLSearchParams {}
}

export {};
