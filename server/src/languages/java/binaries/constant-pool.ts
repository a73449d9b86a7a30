/** The constants of a class file, decoded when asked for, and the annotations that are made of them. */
import type { Annotation, Expression } from '../declarations.js';
import { Unreadable, type Cursor } from './bytes.js';
import { binaryName, readTypeSignature } from './signatures.js';

const [UTF8, INTEGER, FLOAT, LONG, DOUBLE, CLASS, STRING] = [1, 3, 4, 5, 6, 7, 8];
/** The size of each kind of constant but text, by its tag. */
const SIZES: Readonly<Record<number, number>> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  7: 2,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};

export class ConstantPool {
  readonly #bytes: Buffer;
  /** Of each constant's tag. */
  readonly #offsets = [-1];
  readonly #texts: (string | undefined)[] = [];

  constructor(cursor: Cursor) {
    this.#bytes = cursor.bytes;
    for (const count = cursor.u2(); this.#offsets.length < count;) {
      this.#offsets.push(cursor.at);
      const tag = cursor.u1();
      const size = tag === UTF8 ? cursor.u2() : SIZES[tag];
      if (size === undefined) throw new Unreadable('it has a constant of an unknown kind');
      cursor.skip(size);
      if (tag === LONG || tag === DOUBLE) this.#offsets.push(-1);
    }
  }

  text(index: number): string {
    const at = this.#contentOf(index, UTF8);
    return (this.#texts[index] ??= this.#bytes.toString('utf8', at + 2, at + 2 + this.#bytes.readUInt16BE(at)));
  }

  /** Index 0 stands for none. */
  className(index: number): string | undefined {
    return index === 0 ? undefined : binaryName(this.text(this.#bytes.readUInt16BE(this.#contentOf(index, CLASS))));
  }

  /** `type` is a descriptor's letter, as booleans and characters are kept as integers. */
  constant(index: number, type: string): Expression {
    const bytes = this.#bytes;
    const at = (this.#offsets[index] ?? -1) + 1;
    const tag = bytes.readUInt8(at - 1);
    if (tag === UTF8 || tag === STRING)
      return { kind: 'string', value: this.text(tag === UTF8 ? index : bytes.readUInt16BE(at)) };
    const literal = (value: number | bigint | boolean | string): Expression => ({
      kind: 'literal',
      value: String(value),
    });
    if (tag === FLOAT || tag === DOUBLE) return literal(tag === FLOAT ? bytes.readFloatBE(at) : bytes.readDoubleBE(at));
    if (tag === LONG) return literal(bytes.readBigInt64BE(at));
    const value = bytes.readInt32BE(this.#contentOf(index, INTEGER));
    return literal(type === 'Z' ? value !== 0 : type === 'C' ? String.fromCharCode(value) : value);
  }

  annotation(cursor: Cursor): Annotation {
    const name = this.#typeName(cursor.u2());
    return { name, values: new Map(cursor.list(() => [this.text(cursor.u2()), this.elementValue(cursor)])) };
  }

  elementValue(cursor: Cursor): Expression {
    const tag = String.fromCharCode(cursor.u1());
    if (tag === '@') return { kind: 'annotation', annotation: this.annotation(cursor) };
    if (tag === '[') return { kind: 'array', items: cursor.list(() => this.elementValue(cursor)) };
    if (tag === 'c') return { kind: 'class', type: readTypeSignature(this.text(cursor.u2())) };
    if (tag === 'e') return { kind: 'name', name: `${this.#typeName(cursor.u2())}.${this.text(cursor.u2())}` };
    return this.constant(cursor.u2(), tag);
  }

  #typeName(index: number): string {
    return binaryName(this.text(index).slice(1, -1));
  }

  #contentOf(index: number, tag: number): number {
    const at = this.#offsets[index] ?? -1;
    if (this.#bytes[at] !== tag) throw new Unreadable('it refers to a constant that it lacks');
    return at + 1;
  }
}
