/** What the rules of the XML language are made of. */

export interface AttributeRule {
  readonly doc: string;
  /** The only values allowed. */
  readonly values?: readonly string[];
  /** No placeholder may stand for one of them. */
  readonly isFixed?: boolean;
  /** Values to offer, where others are allowed too. */
  readonly examples?: readonly string[];
  /** What else the text must be, unless it has a placeholder. */
  readonly type?: 'boolean' | 'integer' | 'encoding' | 'profiles' | 'filled';
}

export interface ElementRule {
  readonly doc: string;
  readonly attributes: ReadonlyMap<string, AttributeRule>;
  readonly children: readonly string[];
  /** What follows the name when it is completed, in snippet syntax. `@` stands for the name. */
  readonly snippet: string;
}

export const BOOLEAN = ['true', 'false'];
export const DEFAULTABLE = [...BOOLEAN, 'default'];
export const UTIL = ['list', 'set', 'map', 'properties', 'constant', 'property-path'].map((name) => `util:${name}`);
export const VALUES = ['bean', 'ref', 'idref', 'value', 'null', 'list', 'set', 'array', 'map', 'props', ...UTIL];

export const javaOnly = (what: string): AttributeRule => ({
  doc: `${what} Java's; TypeScript's types decide instead.`,
});
export const id = { doc: 'The name by which other beans refer to this one.' };
export const scope = { doc: 'One shared instance, or a new one for each use.', examples: ['singleton', 'prototype'] };
export const merge = {
  doc: "Adds to the parent definition's collection instead of replacing it.",
  values: DEFAULTABLE,
};
export const valueType = { 'value-type': javaOnly('The type of the values.') };
export const keyType = { 'key-type': javaOnly('The type of the keys.') };

export const element = (
  doc: string,
  attributes: Readonly<Record<string, AttributeRule>>,
  children: readonly string[],
  snippet: string,
): ElementRule => ({
  doc,
  attributes: new Map(Object.entries(attributes)),
  children: ['description', ...children],
  snippet,
});

export const BODY = '>\n\t$0\n</@>';
