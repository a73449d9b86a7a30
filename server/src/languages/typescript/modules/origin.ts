export type ModuleName =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'package'; readonly specifier: string }
  | { readonly kind: 'global' };

/** The way to a value or a type from outside its module. */
export interface Origin {
  readonly module: ModuleName;
  /** `default` for a default export, `export=` for the whole of a CommonJS module. */
  readonly exportName: string;
  /** The path from the export to one of its members. */
  readonly members: readonly string[];
  /** The export's own name, also where it is exported under none. */
  readonly declaredName: string;
  /** Exported with `export type`, so there is no value behind it. */
  readonly isTypeOnly: boolean;
}
