/** Which editor turns text into a type. */
import type { BeanDefinition } from '../../model/definitions.js';
import type { ConventionalEditor } from '../../types/classes.js';
import type { BuiltInClass, EnumMember, Shape, TextEditor, Type } from '../../types/model.js';
import type { Target } from '../../contexts/bean-lookup.js';

export type CustomEditor =
  | { readonly kind: 'bean'; readonly target: Target }
  /** An inner bean in an entry of this `CustomEditorConfigurer`. */
  | { readonly kind: 'entry'; readonly configurer: Target; readonly key: string; readonly bean: BeanDefinition }
  | ConventionalEditor;

export interface Choice {
  readonly text: string;
  readonly value: string | number | bigint | boolean;
  readonly member: EnumMember | undefined;
}

/** But for `pattern`, `class`, `container` and `custom`, each kind is the name of one of the runtime's `editors`. */
export type Conversion =
  | { readonly kind: 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'regExp' | 'url' | 'locale' }
  | { readonly kind: 'choice'; readonly choices: readonly Choice[] }
  | { readonly kind: 'only'; readonly value: number | bigint | boolean }
  /** The text as it is, if it is assignable to a template literal type. */
  | { readonly kind: 'pattern'; readonly type: Type }
  /** The text names a class that is assignable to a constructor type. */
  | { readonly kind: 'class'; readonly type: Type }
  | { readonly kind: 'array' | 'set'; readonly item: Conversion }
  | {
      readonly kind: 'tuple';
      readonly items: readonly Conversion[];
      readonly required: number;
      readonly rest: Conversion | undefined;
    }
  | { readonly kind: 'map' | 'record'; readonly value: Conversion }
  | { readonly kind: 'union'; readonly members: readonly Conversion[] }
  /** By a container that has editors of its own. */
  | { readonly kind: 'container'; readonly editor: TextEditor }
  | { readonly kind: 'custom'; readonly editor: CustomEditor };

export type FindCustom = (type: Type) => CustomEditor | undefined;

const STRING: Conversion = { kind: 'string' };
const BY_CLASS: Readonly<Record<BuiltInClass, Conversion>> = {
  Date: { kind: 'date' },
  RegExp: { kind: 'regExp' },
  URL: { kind: 'url' },
  Locale: { kind: 'locale' },
};
/** A type may contain itself. */
const MAX_DEPTH = 4;

function literalConversion({ value, member }: Shape & { kind: 'literal' }): Conversion {
  if (typeof value !== 'string' && !member) return { kind: 'only', value };
  return { kind: 'choice', choices: [{ text: member?.name ?? String(value), value, member }] };
}

function unionConversion(parts: readonly Conversion[]): Conversion | undefined {
  if (parts.some(({ kind }) => kind === 'string')) return STRING;
  const isFlag = (part: Conversion): boolean => part.kind === 'only' && typeof part.value === 'boolean';
  const hasBothFlags = parts.filter(isFlag).length === 2;
  const choices = parts.flatMap((part) => (part.kind === 'choice' ? part.choices : []));
  const others = parts.filter((part) => part.kind !== 'choice' && !(hasBothFlags && isFlag(part)));
  const isNumeric = ({ kind }: Conversion): boolean => ['number', 'bigint', 'only'].includes(kind);
  // The checker does not keep the order in which a union was written, so the narrower editors come first.
  const members: Conversion[] = [
    ...(choices.length > 0 ? [{ kind: 'choice', choices } as const] : []),
    ...others.filter(isNumeric),
    ...(hasBothFlags ? [{ kind: 'boolean' } as const] : []),
    ...others.filter((part) => !isNumeric(part)),
  ];
  return members.length > 1 ? { kind: 'union', members } : members[0];
}

/** Commas do not nest, so an item of a list is never one of a union's longer tuples. Recursive types are full of them. */
function membersForItem(members: readonly Type[]): readonly Type[] {
  const short = members.filter((member) => {
    const shape = member.shape();
    return shape.kind !== 'tuple' || shape.required <= 1;
  });
  return short.length > 0 ? short : members;
}

/** Without `findCustom`, only the built-in editors count. */
export function conversionWith(type: Type, findCustom?: FindCustom, depth = 0, isItem = false): Conversion | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const own = type.editor();
  if (own) return own.takesText() ? { kind: 'container', editor: own } : undefined;
  const shape = type.shape();
  const holdsItems = isItem || (shape.kind !== 'map' && shape.kind !== 'record');
  const inner = (part: Type): Conversion | undefined => conversionWith(part, findCustom, depth + 1, holdsItems);
  const isPlainText = shape.kind === 'any' || (shape.kind === 'string' && shape.marker !== undefined);
  const editor = isPlainText ? undefined : findCustom?.(type.nonNullable());
  if (editor) return { kind: 'custom', editor };
  switch (shape.kind) {
    case 'any':
    case 'string':
      return STRING;
    case 'number':
    case 'bigint':
    case 'boolean':
      return { kind: shape.kind };
    case 'pattern':
      return { kind: 'pattern', type };
    case 'constructor':
      return { kind: 'class', type };
    case 'literal':
      return literalConversion(shape);
    case 'builtIn':
      return BY_CLASS[shape.name];
    case 'union': {
      const partOf = (member: Type): Conversion | undefined =>
        conversionWith(member, member.shape().kind === 'literal' ? undefined : findCustom, depth, isItem);
      const members = isItem ? membersForItem(shape.members) : shape.members;
      return unionConversion(members.flatMap((member) => partOf(member) ?? []));
    }
    case 'array':
    case 'set': {
      const item = inner(shape.item);
      return item && { kind: shape.kind, item };
    }
    case 'tuple': {
      const items = shape.items.flatMap((item) => inner(item) ?? []);
      const rest = shape.rest && inner(shape.rest);
      const isWhole = items.length === shape.items.length && (rest || !shape.rest);
      return isWhole ? { kind: 'tuple', items, required: shape.required, rest } : undefined;
    }
    case 'map':
    case 'record': {
      const value = shape.key.acceptsString() ? inner(shape.value) : undefined;
      return value && { kind: shape.kind, value };
    }
    default:
      return undefined;
  }
}

const builtIns = new WeakMap<Type, Conversion | undefined>();

export function builtInConversionOf(type: Type): Conversion | undefined {
  if (!builtIns.has(type)) builtIns.set(type, conversionWith(type));
  return builtIns.get(type);
}
