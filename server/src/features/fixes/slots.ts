/** The markup that gives a parameter, a property or a key a first value. */
import type { Analysis } from '../../resolve/analysis.js';
import { isWirable } from '../../resolve/beans/autowire.js';
import { beansThatFit } from '../../resolve/beans/candidates.js';
import type { Finding } from '../../resolve/findings.js';
import { builtInConversionOf } from '../../resolve/values/conversions.js';
import { escapeXml, type XmlElement } from '../../syntax/xml-tree.js';
import type { Member, Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { tagLike } from './fix.js';

/** Options may require options of their own kind. */
const MAX_MAPS_NESTED = 3;

/** `text` is empty where the user has to fill it in. */
export type Filling =
  { readonly kind: 'value' | 'ref'; readonly text: string } | { readonly kind: 'map'; readonly type: Type };

/** Where markup is being written: for which finding, and into or beside which element. */
export interface Writing {
  readonly analysis: Analysis;
  readonly finding: Finding;
  readonly element: XmlElement;
}

/** The alternative of a type that a `<map>` can stand for. */
export const mapTypeIn = (type: Type): Type | undefined =>
  alternativesOf(type).find((member) => {
    const shape = member.shape();
    return 'key' in shape || (shape.kind === 'object' && shape.isPlain);
  });

export const requiredKeysOf = (type: Type): Member[] =>
  type.shape().kind === 'object' ? type.members().filter(({ isOptional }) => !isOptional) : [];

/** The one bean that fits is filled in. Where none does and a map would, it is a map. */
export function fillingOf(analysis: Analysis, { context, bean }: Finding, type: Type | undefined): Filling {
  if (!type || builtInConversionOf(type)) return { kind: 'value', text: '' };
  const [only, other] = isWirable(type)
    ? beansThatFit(analysis, context, type).filter((target) => target.bean !== bean && target.bean.names.length > 0)
    : [];
  const map = only ? undefined : mapTypeIn(type);
  return map ? { kind: 'map', type: map } : { kind: 'ref', text: only && !other ? only.bean.name : '' };
}

/** A line starts with a tab for each level that it is nested. */
export const wrapped = (tag: string, attributes: string, lines: readonly string[]): string[] =>
  lines.length > 0
    ? [`<${tag}${attributes}>`, ...lines.map((line) => `\t${line}`), `</${tag}>`]
    : [`<${tag}${attributes}/>`];

/** An element such as `<property name="…">` with its filling. */
export function slotLines(writing: Writing, local: string, naming: string, filling: Filling, depth = 0): string[] {
  const tag = tagLike(writing.element, local);
  if (filling.kind !== 'map') {
    const attribute = filling.kind === 'ref' && local === 'entry' ? 'value-ref' : filling.kind;
    return [`<${tag} ${naming} ${attribute}="${escapeXml(filling.text)}"/>`];
  }
  const entries = depth < MAX_MAPS_NESTED ? entryLines(writing, requiredKeysOf(filling.type), depth + 1) : [];
  return wrapped(tag, ` ${naming}`, wrapped(tagLike(writing.element, 'map'), '', entries));
}

export const entryLines = (writing: Writing, keys: readonly Member[], depth = 0): string[] =>
  keys.flatMap((key) =>
    slotLines(
      writing,
      'entry',
      `key="${escapeXml(key.name)}"`,
      fillingOf(writing.analysis, writing.finding, key.type()),
      depth,
    ),
  );
