/** The markup that gives a parameter, a property or a key a first value. */
import type { Context } from '../../contexts/context.js';
import { defineBean, type BeanDefinition } from '../../model/definitions.js';
import { scopeOf, type Analysis, type Scope } from '../../resolve/analysis.js';
import { isWirable, wireByType } from '../../resolve/beans/autowire.js';
import { optionsOf, optionTypesOf } from '../../resolve/beans/options.js';
import { builtInConversionOf } from '../../resolve/values/conversions.js';
import { escapeXml, type XmlElement } from '../../syntax/xml-tree.js';
import type { BeanProperty, Member, Parameter, Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { leavesOf } from '../values.js';
import { tagLike } from './fix.js';

/** Options may require options of their own kind. */
const MAX_MAPS_NESTED = 3;
const NOWHERE = { start: 0, end: 0 };

/** `text` is empty where the user has to fill it in. */
type Filling =
  | { readonly kind: 'value' | 'ref'; readonly text: string }
  | { readonly kind: 'beans'; readonly as: 'list' | 'map'; readonly names: readonly string[] }
  | { readonly kind: 'map'; readonly type: Type };

export interface Slot {
  readonly name: string;
  /** In a properties file. */
  readonly key: string;
  /** Where it has no name to be given by. */
  readonly index?: number | undefined;
  readonly filling: Filling;
}

/** Where markup is being written: for which bean, and under which prefix. */
export interface Writing {
  readonly scope: Scope & { readonly bean: BeanDefinition };
  readonly tag: (local: string) => string;
}

/** Without a bean, for one that is yet to be written. `beside` is an element whose prefix the markup takes. */
export function writingAt(
  analysis: Analysis,
  {
    context,
    file,
    bean: own,
  }: { readonly context: Context; readonly file: string; readonly bean?: BeanDefinition | undefined },
  beside: XmlElement | undefined,
): Writing {
  const bean = own ?? defineBean({ file, name: '', names: [], anchor: NOWHERE, ...NOWHERE });
  return {
    scope: { ...scopeOf(analysis, context, file, bean), bean },
    tag: (local) => (beside ? tagLike(beside, local) : local),
  };
}

/** The alternative of a type that a `<map>` can stand for. */
export const mapTypeIn = (type: Type): Type | undefined =>
  alternativesOf(type).find((member) => {
    const shape = member.shape();
    return 'key' in shape || (shape.kind === 'object' && shape.isPlain);
  });

export const requiredKeysOf = (type: Type): Member[] =>
  type.shape().kind === 'object' ? type.members().filter(({ isOptional }) => !isOptional) : [];

/** The beans that autowiring would choose are filled in. Where none fits and a map would, it is a map. */
function fillingOf({ scope }: Writing, name: string, type: Type | undefined): Filling {
  if (!type) return { kind: 'value', text: '' };
  const shape = type.nonNullable().shape();
  const item = 'item' in shape ? shape.item : 'key' in shape ? shape.value : undefined;
  const wired = wireByType(scope, scope.bean, type, name);
  const names = leavesOf(typeof wired === 'object' ? wired : undefined).flatMap((leaf) =>
    leaf.kind === 'reference' && leaf.reference.targets[0]?.bean.names.length ? [leaf.reference.name] : [],
  );
  if (names.length === 0 && builtInConversionOf(type)) return { kind: 'value', text: '' };
  if (item && isWirable(item)) return { kind: 'beans', as: 'item' in shape ? 'list' : 'map', names };
  const map = names.length > 0 || wired === 'undecided' ? undefined : mapTypeIn(type);
  return map ? { kind: 'map', type: map } : { kind: 'ref', text: names[0] ?? '' };
}

export const propertySlot = (writing: Writing, property: BeanProperty): Slot => ({
  name: property.name,
  key: property.name,
  filling: fillingOf(writing, property.name, property.write()?.types[0]),
});

/** The required keys of an options object that is lacking as a whole, where arguments can name them. */
function keysInPlaceOf(holder: Parameter, all: readonly Parameter[]): Parameter[] {
  const [owner] = optionTypesOf(holder);
  const keys = owner ? optionsOf(owner).filter(({ isOptional }) => !isOptional) : [];
  // Only one parameter can be given key by key.
  const hasRival = all.some((other) => other !== holder && !other.isOptional && optionTypesOf(other).length > 0);
  return hasRival || keys.some((key) => all.some(({ name }) => name === key.name)) ? [] : keys;
}

/** `all` are the parameters of its signature, and none for an option. */
export function argumentSlots(writing: Writing, parameter: Parameter, all: readonly Parameter[]): Slot[] {
  const { analysis, bean } = writing.scope;
  const position = Math.max(0, all.indexOf(parameter));
  const slotOf = ({ name, type, isDestructured }: Parameter): Slot => ({
    name,
    key: `$${position}`,
    index: isDestructured || !analysis.conventions.keepsParameterNames ? position : undefined,
    filling: fillingOf(writing, name, type),
  });
  const whole = slotOf(parameter);
  const wantsKeys =
    whole.filling.kind === 'map' ||
    (parameter.isDestructured && whole.filling.kind === 'ref' && whole.filling.text === '');
  const keys = wantsKeys && all.length > 0 && !isPropertiesFile(bean.file) ? keysInPlaceOf(parameter, all) : [];
  return keys.length > 0 ? keys.map(slotOf) : [whole];
}

/** A line starts with a tab for each level that it is nested. */
export const wrapped = (tag: string, attributes: string, lines: readonly string[]): string[] =>
  lines.length > 0
    ? [`<${tag}${attributes}>`, ...lines.map((line) => `\t${line}`), `</${tag}>`]
    : [`<${tag}${attributes}/>`];

function collectionLines(writing: Writing, filling: Filling & { kind: 'beans' | 'map' }, depth: number): string[] {
  const { tag } = writing;
  if (filling.kind === 'map')
    return wrapped(
      tag('map'),
      '',
      depth < MAX_MAPS_NESTED ? entryLines(writing, requiredKeysOf(filling.type), depth + 1) : [],
    );
  const items = filling.names
    .map(escapeXml)
    .map((bean) =>
      filling.as === 'map' ? `<${tag('entry')} key="${bean}" value-ref="${bean}"/>` : `<${tag('ref')} bean="${bean}"/>`,
    );
  return wrapped(tag(filling.as), '', items);
}

/** An element such as `<entry key="…">` with its filling. */
export function filledLines(writing: Writing, local: string, naming: string, filling: Filling, depth = 0): string[] {
  const tag = writing.tag(local);
  if (!('text' in filling)) return wrapped(tag, ` ${naming}`, collectionLines(writing, filling, depth));
  const attribute = filling.kind === 'ref' && local === 'entry' ? 'value-ref' : filling.kind;
  return [`<${tag} ${naming} ${attribute}="${escapeXml(filling.text)}"/>`];
}

export const slotLines = (writing: Writing, local: 'property' | 'constructor-arg', slots: readonly Slot[]): string[] =>
  slots.flatMap(({ name, index, filling }) =>
    filledLines(writing, local, index === undefined ? `name="${escapeXml(name)}"` : `index="${index}"`, filling),
  );

export const entryLines = (writing: Writing, keys: readonly Member[], depth = 0): string[] =>
  keys.flatMap((key) =>
    filledLines(writing, 'entry', `key="${escapeXml(key.name)}"`, fillingOf(writing, key.name, key.type()), depth),
  );
