/** What a Java class declares, as plain data. Sources and class files both give this. */
import type { Span, Text } from '../../base/text.js';

export const PRIMITIVES = ['boolean', 'byte', 'char', 'short', 'int', 'long', 'float', 'double', 'void'] as const;
export type Primitive = (typeof PRIMITIVES)[number];

/** In a source the name is as written, and may be a type variable's. In a class file it is a binary name. */
export interface NamedType {
  readonly kind: 'named';
  readonly name: string;
  readonly arguments: readonly TypeName[];
}

export type TypeName =
  | NamedType
  | { readonly kind: 'primitive'; readonly name: Primitive }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'array'; readonly item: TypeName }
  | { readonly kind: 'wildcard'; readonly bound: TypeName | undefined; readonly isLower: boolean };

export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly TypeName[];
}

/** The value of an annotation's element, or of a constant. Only sources have places. */
export type Expression = { readonly span?: Span } & (
  | { readonly kind: 'string'; readonly value: string; readonly written?: Text }
  /** A number, character or boolean. */
  | { readonly kind: 'literal'; readonly value: string }
  /** An enum's constant, and in a source any other too. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'class'; readonly type: TypeName }
  | { readonly kind: 'annotation'; readonly annotation: Annotation }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'sum'; readonly parts: readonly Expression[] }
  | { readonly kind: 'other' }
);

export interface Annotation {
  /** Like the name of a `NamedType`. */
  readonly name: string;
  readonly values: ReadonlyMap<string, Expression>;
  readonly span?: Span;
}

export type Visibility = 'public' | 'protected' | 'package' | 'private';

export interface Modifiers {
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly annotations: readonly Annotation[];
  /** The Javadoc comment with its delimiters. */
  readonly comment?: string | undefined;
}

export interface Declaration extends Modifiers {
  readonly name: string;
  /** Of its name in a source. A member that the compiler or Lombok adds has that of its cause. */
  readonly span?: Span | undefined;
}

export interface FieldDeclaration extends Declaration {
  readonly type: TypeName;
  readonly isEnumConstant: boolean;
  readonly initialiser: Expression | undefined;
}

export interface ParameterDeclaration {
  /** Absent from a class file that was compiled without names. */
  readonly name: string | undefined;
  /** An array, for varargs. */
  readonly type: TypeName;
  readonly annotations: readonly Annotation[];
  readonly span?: Span | undefined;
}

export interface MethodDeclaration extends Declaration {
  readonly typeParameters: readonly TypeParameter[];
  /** As reflection has them: the constructor of an inner class takes the outer instance first. */
  readonly parameters: readonly ParameterDeclaration[];
  readonly returnType: TypeName;
  /** Of an annotation's element. */
  readonly defaultValue?: Expression | undefined;
}

export interface ClassDeclaration extends Declaration {
  /** The binary name, such as `shop.Till$Drawer`. */
  readonly name: string;
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly outerName: string | undefined;
  readonly typeParameters: readonly TypeParameter[];
  /** Absent for `Object`, and for an interface. */
  readonly superclass: NamedType | undefined;
  readonly interfaces: readonly NamedType[];
  readonly fields: readonly FieldDeclaration[];
  readonly methods: readonly MethodDeclaration[];
  readonly constructors: readonly MethodDeclaration[];
  /** Simple names. */
  readonly memberClasses: readonly string[];
  /** A build step adds members that cannot be worked out. */
  readonly hasUnseenMembers?: boolean;
  /** The offset of its closing brace in a source. */
  readonly bodyEnd?: number | undefined;
}

export interface Import {
  /** Without a final `.*`. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

export interface SourceFile {
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** Nested ones too. */
  readonly classes: readonly ClassDeclaration[];
  /** Its declarations or brackets are malformed, so some may be missing or misplaced. */
  readonly isBroken: boolean;
}

export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';
export const CONSTRUCTOR = '<init>';
export const VOID: TypeName = { kind: 'primitive', name: 'void' };

export const namedType = (name: string, typeArguments: readonly TypeName[] = []): NamedType => ({
  kind: 'named',
  name,
  arguments: typeArguments,
});

export const packageOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
export const lastNameOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
export const qualify = (packageName: string, name: string): string => (packageName ? `${packageName}.${name}` : name);

export const simpleNameOf = ({ name, outerName }: Pick<ClassDeclaration, 'name' | 'outerName'>): string =>
  outerName === undefined ? lastNameOf(name) : name.slice(outerName.length + 1);
