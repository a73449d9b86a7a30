/** The Java that quick fixes write. */
import { indentBefore, lineBreakOf, lineStartAt } from '../../../base/lines.js';
import type { Operand, Type } from '../../../types/model.js';
import type { SourceEdit } from '../../../types/sources.js';
import type { JavaClass } from '../classes/java-class.js';
import { fieldsOf } from '../classes/members.js';
import { resolveName } from '../classes/names.js';
import { classTypeOf, erase, type ResolvedType } from '../classes/types.js';
import { lastNameOf, OBJECT, STRING } from '../declarations.js';
import type { JavaHost } from '../host.js';
import { upperFirst } from '../spring/accessors.js';
import { sourceFileOf } from './declared.js';
import { JavaType } from './type.js';

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected public
  return short static strictfp super switch synchronized this throw throws transient true try void volatile while _`.split(
    /\s+/,
  ),
);

/** Short where the class already sees it by that, so that no import is needed. */
function nameIn(own: JavaClass, name: string): string {
  const dotted = name.replaceAll('$', '.');
  const short = [lastNameOf(dotted), lastNameOf(name).replaceAll('$', '.')];
  return short.find((candidate) => resolveName(own, candidate).name === name) ?? dotted;
}

function typeIn(own: JavaClass, type: ResolvedType): string {
  const erased = erase(type);
  if (erased.kind !== 'class') return erased.kind === 'array' ? `${typeIn(own, erased.item)}[]` : erased.name;
  const typeArguments = erased.arguments.map((argument) => typeIn(own, argument));
  return nameIn(own, erased.name) + (typeArguments.length > 0 ? `<${typeArguments.join(', ')}>` : '');
}

function typeFor(own: JavaClass, value: Operand | undefined, isBoxed: boolean): string {
  const common = (items: readonly Operand[]): string => {
    const [first, ...others] = new Set(items.map((item) => typeFor(own, item, true)));
    return first === undefined || others.length > 0 ? nameIn(own, OBJECT) : first;
  };
  switch (value?.kind) {
    case 'object':
      return value.type instanceof JavaType ? typeIn(own, value.type.resolved) : nameIn(own, OBJECT);
    case 'text': {
      if (value.as === 'boolean') return isBoxed ? 'Boolean' : 'boolean';
      if (value.as !== 'number') return nameIn(own, STRING);
      const isInt = value.values?.every((one) => typeof one === 'number' && one === (one | 0)) ?? true;
      return isInt ? (isBoxed ? 'Integer' : 'int') : isBoxed ? 'Double' : 'double';
    }
    case 'array':
    case 'set':
      return `${nameIn(own, value.kind === 'set' ? 'java.util.Set' : 'java.util.List')}<${common(value.items)}>`;
    case 'map':
      return `${nameIn(own, 'java.util.Map')}<${common(value.entries.map(([key]) => key))}, ${common(value.entries.map(([, item]) => item))}>`;
    case 'fields':
      return `${nameIn(own, 'java.util.Map')}<${nameIn(own, STRING)}, ${common([...value.fields.values()])}>`;
    default:
      return nameIn(own, OBJECT);
  }
}

/** A setter at the end of the class, and its field unless that is there. */
export function addProperty(host: JavaHost, owner: Type, name: string, value: Operand): SourceEdit[] | undefined {
  const erased = owner instanceof JavaType ? erase(owner.resolved) : undefined;
  const own = erased?.kind === 'class' ? erased.found : undefined;
  const file = own && sourceFileOf(own);
  const { bodyEnd, kind, methods = [], fields = [] } = own?.declaration ?? {};
  if (!own?.isSure || file === undefined || bodyEnd === undefined || kind !== 'class' || !IDENTIFIER.test(name))
    return undefined;
  const variable = KEYWORDS.has(name) ? `${name}Value` : name;
  const [field] = fieldsOf(classTypeOf(own), (candidate) => candidate.name === variable && fields.includes(candidate));
  if (field?.declaration.isFinal) return undefined;
  const type = field ? typeIn(own, field.type()) : typeFor(own, value, false);
  const text = host.readText(file) ?? '';
  const outer = indentBefore(text, bodyEnd);
  const sample = [...fields, ...methods].find(({ span }) => span && span !== own.declaration.span)?.span;
  const indent =
    (outer !== undefined && sample && /^[ \t]+/.exec(text.slice(lineStartAt(text, sample.start), sample.start))?.[0]) ||
    `${outer ?? ''}    `;
  const step = indent.slice(outer?.length) || '    ';
  const lines = [
    ...(field ? [] : [`private ${type} ${variable};`, '']),
    `public void set${upperFirst(name)}(${type} ${variable}) {`,
    `${step}this.${variable} = ${variable};`,
    '}',
  ];
  const at = bodyEnd - (outer?.length ?? 0);
  const inserted = ['', ...lines.map((line) => line && indent + line), ''].join(lineBreakOf(text));
  return [{ file, start: at, end: at, text: inserted }];
}
