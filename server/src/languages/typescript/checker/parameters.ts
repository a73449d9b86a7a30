/** A signature's parameters, as a bean file can fill them. */
import { isParameterDeclaration } from 'typescript/ast/is';
import { simpleNameOf } from '../../../model/definitions.js';
import type { Parameter, Type } from '../../../types/model.js';
import { isJavaScriptFile } from '../file-kinds.js';
import { Declared } from './declared.js';

const JAVA_NUMBERS = new Set(['int', 'integer', 'long', 'short', 'byte', 'float', 'double']);

export class DeclaredParameter extends Declared {
  /** The compiler numbers the patterns that stand in place of a name. */
  get isPattern(): boolean {
    return /^__\d+$/.test(this.name);
  }

  isOptional(): boolean {
    return this.withNodes(([node], { checker }) => {
      if (!node || !isParameterDeclaration(node)) return true;
      // JavaScript lets a call leave out any parameter that has no type.
      return (!node.type && this.files.some(isJavaScriptFile)) || checker.isOptionalParameter(node);
    });
  }
}

class Positional implements Parameter {
  #isOptional: boolean | undefined;

  constructor(
    readonly declared: DeclaredParameter,
    readonly name: string,
    readonly type: Type,
    /** It may need a syntax tree, and is not asked where an argument is given. */
    private readonly findOptional: () => boolean,
    readonly isRest = false,
    readonly listType?: Type,
  ) {}

  get isOptional(): boolean {
    return (this.#isOptional ??= this.findOptional());
  }

  get isDestructured(): boolean {
    return this.declared.isPattern && !this.isRest;
  }

  hasTypeName(written: string): boolean {
    const name = simpleNameOf(written).toLowerCase();
    const own = this.type.nonNullable().text().toLowerCase();
    return own === written.toLowerCase() || own.replace(/<.*/, '') === (JAVA_NUMBERS.has(name) ? 'number' : name);
  }
}

export interface WrittenParameter {
  readonly declared: DeclaredParameter;
  readonly type: Type;
}

const ALWAYS = (): boolean => true;

function takesVoid(type: Type): boolean {
  const shape = type.shape();
  return shape.kind === 'union' ? shape.members.some(takesVoid) : shape.kind === 'undefined' && type.text() === 'void';
}

const nameOf = ({ isPattern, name }: DeclaredParameter, position: number): string =>
  isPattern ? `options${position > 0 ? position + 1 : ''}` : name;

/** What a rest parameter stands for: any number of items, or the items of a tuple. */
function spread({ declared, type }: WrittenParameter, first: number): Parameter[] {
  const shape = type.shape();
  const name = nameOf(declared, first);
  if (shape.kind !== 'tuple')
    return [new Positional(declared, name, shape.kind === 'array' ? shape.item : type, ALWAYS, true, type)];
  const fixed = shape.items.map(
    (item, at) =>
      new Positional(declared, nameOf(declared, first + at), item, () => at >= shape.required || takesVoid(item)),
  );
  // No type of its own stands for the tuple's tail, so its items are given one by one.
  return shape.rest ? [...fixed, new Positional(declared, name, shape.rest, ALWAYS, true)] : fixed;
}

/** One list, or for a rest parameter that is a union of tuples one for each. */
export function parameterListsOf(written: readonly WrittenParameter[], hasRest: boolean): Parameter[][] {
  const rest = hasRest ? written.at(-1) : undefined;
  const fixed = (rest ? written.slice(0, -1) : written).map(({ declared, type }, at): Parameter => {
    const isOptional = (): boolean => declared.isOptional() || (takesVoid(type) && (fixed[at + 1]?.isOptional ?? true));
    return new Positional(declared, nameOf(declared, at), type, isOptional);
  });
  if (!rest) return [fixed];
  const shape = rest.type.shape();
  const alternatives = shape.kind === 'union' ? shape.members : [rest.type];
  return alternatives.map((type) => [...fixed, ...spread({ ...rest, type }, fixed.length)]);
}
