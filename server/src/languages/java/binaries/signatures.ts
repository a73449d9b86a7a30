/** Reads the descriptors and generic signatures of class files. A descriptor is a signature without generics. */
import { NONE } from '../../../base/collections.js';
import { namedType, type NamedType, type Primitive, type TypeName, type TypeParameter } from '../declarations.js';
import { Unreadable } from './bytes.js';

const PRIMITIVE_OF: Readonly<Record<string, Primitive>> = {
  Z: 'boolean',
  B: 'byte',
  C: 'char',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
  V: 'void',
};
const NAME = /[^;<.:]+/y;

export const binaryName = (internalName: string): string => internalName.replaceAll('/', '.');

class Signature {
  #at = 0;

  constructor(private readonly text: string) {}

  take(character: string): boolean {
    const isThere = this.text[this.#at] === character;
    if (isThere) this.#at++;
    return isThere;
  }

  type(): TypeName {
    const first = this.text.charAt(this.#at++);
    if (first === '[') return { kind: 'array', item: this.type() };
    if (first === 'L') return this.#named();
    if (first === '*') return { kind: 'wildcard', bound: undefined, isLower: false };
    if (first === '+' || first === '-') return { kind: 'wildcard', bound: this.type(), isLower: first === '-' };
    const primitive = PRIMITIVE_OF[first];
    if (primitive) return { kind: 'primitive', name: primitive };
    const name = this.#name();
    if (first !== 'T' || !this.take(';')) throw new Unreadable('it has a malformed signature');
    return { kind: 'variable', name };
  }

  /** With no `close`, up to the end. */
  types(close?: string): TypeName[] {
    const types: TypeName[] = [];
    while (close === undefined ? this.#at < this.text.length : !this.take(close)) types.push(this.type());
    return types;
  }

  typeParameters(): readonly TypeParameter[] {
    if (!this.take('<')) return NONE;
    const parameters: TypeParameter[] = [];
    while (!this.take('>')) {
      const name = this.#name();
      const bounds: TypeName[] = [];
      while (this.take(':')) if (this.text[this.#at] !== ':') bounds.push(this.type());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  #name(): string {
    NAME.lastIndex = this.#at;
    if (!NAME.test(this.text)) throw new Unreadable('it has a malformed signature');
    return this.text.slice(this.#at, (this.#at = NAME.lastIndex));
  }

  #named(): NamedType {
    const names: string[] = [];
    let typeArguments: readonly TypeName[];
    do {
      names.push(this.#name());
      typeArguments = this.take('<') ? this.types('>') : NONE;
    } while (this.take('.'));
    this.take(';');
    return namedType(binaryName(names.join('$')), typeArguments);
  }
}

export const readTypeSignature = (text: string): TypeName => new Signature(text).type();

export function readClassSignature(text: string): {
  typeParameters: readonly TypeParameter[];
  supertypes: NamedType[];
} {
  const signature = new Signature(text);
  return {
    typeParameters: signature.typeParameters(),
    supertypes: signature.types().filter((type) => type.kind === 'named'),
  };
}

export function readMethodSignature(text: string): {
  typeParameters: readonly TypeParameter[];
  parameters: TypeName[];
  returnType: TypeName;
} {
  const signature = new Signature(text);
  const typeParameters = signature.typeParameters();
  signature.take('(');
  return { typeParameters, parameters: signature.types(')'), returnType: signature.type() };
}
