/** Bean definitions as plain data, the same for every dialect. */
import { NONE } from '../base/collections.js';
import type { Problem, Span, Text } from '../base/text.js';
import type { Origin, Scan } from './components.js';
import type { Condition } from './conditions.js';
import type { LookupMethod, Weaving } from './advice.js';

interface Collection {
  readonly merge: boolean;
  /** From `list-class`, `set-class` or `map-class`. */
  readonly className?: Text | undefined;
}

export type Value = Span &
  /** `typeName` is from `<value type>`, `value-type` or `key-type`. */
  (
    | { readonly kind: 'text'; readonly text: Text; readonly typeName?: Text }
    | { readonly kind: 'reference'; readonly name: Text; readonly reach: Reach }
    /** The name of a bean, as a string. */
    | { readonly kind: 'idref'; readonly name: Text }
    | { readonly kind: 'null' }
    | (Collection & { readonly kind: 'list' | 'set' | 'array'; readonly items: readonly Value[] })
    | (Collection & { readonly kind: 'map' | 'props'; readonly entries: readonly MapEntry[] })
    | { readonly kind: 'bean'; readonly bean: BeanDefinition }
    /** `<util:constant>`: a class name, a dot and a static field. */
    | { readonly kind: 'constant'; readonly field: Text }
    /** `<util:property-path>`: a bean name, a dot and a path. */
    | { readonly kind: 'path'; readonly path: Text }
    /** `<util:properties location>`: the entries of files, beside those written in place. */
    | { readonly kind: 'files'; readonly source: PropertySourceElement }
    /** Unfinished, or of a namespace that we do not model. */
    | { readonly kind: 'opaque'; readonly what: string }
  );

export type ValueOf<Kind extends Value['kind']> = Value & { readonly kind: Kind };

/** Where a reference looks: everywhere in sight, in its own file, or in the parent context. */
export type Reach = 'any' | 'local' | 'parent';

export interface MapEntry {
  readonly key: Value;
  readonly value: Value;
}

export interface Property extends Span {
  readonly file: string;
  readonly path: Text;
  /** `p:first-name` sets `firstName`, so what is written may differ from the path. */
  readonly isInline: boolean;
  readonly value: Value;
}

export interface Argument extends Span {
  readonly file: string;
  readonly index: number | undefined;
  readonly name: Text | undefined;
  readonly type: Text | undefined;
  readonly value: Value;
}

export interface Listener {
  /** Absent for a listener to every property. */
  readonly property: Text | undefined;
  readonly bean: Text;
}

export type Autowire = 'no' | 'byName' | 'byType' | 'constructor' | 'autodetect';

export interface BeanDefinition extends Span {
  readonly file: string;
  /** The first of `names`, or a generated one such as `shop.Cart#0`. */
  readonly name: string;
  /** As written. An inner bean's cannot be referred to. */
  readonly names: readonly Text[];
  /** Where to report what concerns the bean as a whole. */
  readonly anchor: Span;
  readonly isInner: boolean;
  readonly className?: Text | undefined;
  readonly parent?: Text | undefined;
  readonly factoryBean?: Text | undefined;
  readonly factoryMethod?: Text | undefined;
  readonly initMethod?: Text | undefined;
  readonly destroyMethod?: Text | undefined;
  /** The file's defaults, which apply only where the class has such a method. */
  readonly defaultInitMethod?: string | undefined;
  readonly defaultDestroyMethod?: string | undefined;
  /** Absent to inherit. */
  readonly scope?: string | undefined;
  readonly writtenScope?: Text | undefined;
  /** Children inherit `scope`, but not Interface21's `singleton`. */
  readonly passesScopeOn: boolean;
  readonly lazy: boolean;
  readonly abstract: boolean;
  readonly primary: boolean;
  readonly autowire: Autowire;
  readonly autowireCandidate: boolean;
  /** The labels by which `@Qualifier` may pick it. */
  readonly qualifiers: readonly string[];
  /** Set where annotations define it. */
  readonly origin?: Origin | undefined;
  readonly dependsOn: readonly Text[];
  /** The `profile` attributes around it, outermost first. Each must match. */
  readonly profiles: readonly string[];
  /** Set on a copy that stands for a definition under a further condition, where profiles choose its parent. */
  readonly variant?: { readonly of: BeanDefinition; readonly under: Condition } | undefined;
  readonly arguments: readonly Argument[];
  readonly properties: readonly Property[];
  readonly listeners: readonly Listener[];
  /** Interface21's `definitionClass`, and the `<customDefinition>`s that are set on it. */
  readonly definitionClass?: Text | undefined;
  readonly customProperties: readonly Property[];
  /** For an element that is a value with a name: `<util:list id>`, or any element of another namespace. */
  readonly value?: Value | undefined;
  /** For an element of `aop:` or `tx:`, which is never made as other beans are. */
  readonly weaving?: Weaving | undefined;
  readonly lookups: readonly LookupMethod[];
  /** Parts that we read for their references only, such as `<replaced-method>`. They cannot be compiled. */
  readonly unmodelled: readonly Unmodelled[];
  /** Some of it is half-typed or unseen, so what it lacks proves nothing. */
  readonly isIncomplete: boolean;
}

export interface Unmodelled extends Span {
  readonly what: string;
}

export interface Alias {
  readonly file: string;
  readonly start: number;
  readonly name: Text;
  readonly alias: Text;
  readonly profiles: readonly string[];
}

export interface Import {
  /** Where its beans come in: for an entity, that is not where the resource is written. */
  readonly start: number;
  readonly resource: Text;
  readonly isEntity: boolean;
  readonly profiles: readonly string[];
}

/** An element that reads files of values: `<context:property-placeholder>` or `<util:properties location>`. */
export interface PropertySourceElement extends Span {
  readonly file: string;
  readonly locations: readonly Text[];
  readonly entries: readonly MapEntry[];
  /** It is a `<context:property-override>`, whose keys are properties of beans. */
  readonly overrides?: boolean;
  /** By name, as written: they may hold placeholders. */
  readonly attributes: ReadonlyMap<string, Text>;
  readonly profiles: readonly string[];
}

export interface Mention {
  readonly name: Text;
  readonly isSure: boolean;
}

export interface BeanFile {
  readonly path: string;
  /** The top-level ones, in order. */
  readonly beans: readonly BeanDefinition[];
  readonly aliases: readonly Alias[];
  readonly imports: readonly Import[];
  readonly scans: readonly Scan[];
  /** It has its context apply the annotations of every bean's class. */
  readonly appliesAnnotations: boolean;
  /** Its beans come from annotations, and its text is in no syntax of ours. */
  readonly isCode: boolean;
  /** Each `<context:property-placeholder>` and `<context:property-override>`. */
  readonly placeholderSources: readonly PropertySourceElement[];
  /** Each `<util:properties location>`, at any depth. */
  readonly propertyFiles: readonly PropertySourceElement[];
  /** Elements that may add beans that we cannot see. */
  readonly unmodelled: readonly Unmodelled[];
  /** Beans and values that stand inside unmodelled elements. */
  readonly strays: readonly Value[];
  /** Attributes of unmodelled elements that name a bean or, unless `isSure`, may. */
  readonly mentions: readonly Mention[];
  readonly problems: readonly Problem[];
}

type Essentials = Pick<BeanDefinition, 'file' | 'name' | 'names' | 'anchor' | 'start' | 'end'>;

/** Every definition has every key, in one order, which keeps the engine's objects uniform and fast. */
export const defineBean = (parts: Essentials & Partial<BeanDefinition>): BeanDefinition => ({
  file: parts.file,
  name: parts.name,
  names: parts.names,
  anchor: parts.anchor,
  start: parts.start,
  end: parts.end,
  isInner: parts.isInner ?? false,
  className: parts.className,
  parent: parts.parent,
  factoryBean: parts.factoryBean,
  factoryMethod: parts.factoryMethod,
  initMethod: parts.initMethod,
  destroyMethod: parts.destroyMethod,
  defaultInitMethod: parts.defaultInitMethod,
  defaultDestroyMethod: parts.defaultDestroyMethod,
  scope: parts.scope,
  writtenScope: parts.writtenScope,
  passesScopeOn: parts.passesScopeOn ?? false,
  lazy: parts.lazy ?? false,
  abstract: parts.abstract ?? false,
  primary: parts.primary ?? false,
  autowire: parts.autowire ?? 'no',
  autowireCandidate: parts.autowireCandidate ?? true,
  qualifiers: parts.qualifiers ?? NONE,
  origin: parts.origin,
  dependsOn: parts.dependsOn ?? NONE,
  profiles: parts.profiles ?? NONE,
  variant: parts.variant,
  arguments: parts.arguments ?? NONE,
  properties: parts.properties ?? NONE,
  listeners: parts.listeners ?? NONE,
  definitionClass: parts.definitionClass,
  customProperties: parts.customProperties ?? NONE,
  value: parts.value,
  weaving: parts.weaving,
  lookups: parts.lookups ?? NONE,
  unmodelled: parts.unmodelled ?? NONE,
  isIncomplete: parts.isIncomplete ?? false,
});

export const originalOf = (bean: BeanDefinition): BeanDefinition => bean.variant?.of ?? bean;

export const emptyBeanFile = (path: string): BeanFile => ({
  path,
  beans: NONE,
  aliases: NONE,
  imports: NONE,
  scans: NONE,
  appliesAnnotations: false,
  isCode: false,
  placeholderSources: NONE,
  propertyFiles: NONE,
  unmodelled: NONE,
  strays: NONE,
  mentions: NONE,
  problems: NONE,
});

export const textValue = (text: Text): Value => ({ kind: 'text', text, start: text.start, end: text.end });

export const referenceValue = (name: Text, reach: Reach = 'any'): Value => ({
  kind: 'reference',
  name,
  reach,
  start: name.start,
  end: name.end,
});

/** The values directly inside a value. An inner bean's are not among them. */
export function partsOf(value: Value): readonly Value[] {
  if ('items' in value) return value.items;
  if (!('entries' in value)) return NONE;
  const parts: Value[] = [];
  for (const entry of value.entries) parts.push(entry.key, entry.value);
  return parts;
}

/** The last part of a class name in any of its forms. */
export const simpleNameOf = (className: string): string => /[^./#:$]*$/.exec(className.slice(-200))?.[0] ?? '';

/** How messages speak of a bean. */
export function describeBean(bean: BeanDefinition): string {
  if (bean.names.length > 0) return `bean '${bean.name}'`;
  if (bean.weaving) return `the <${bean.name.replace(/#\d+$/, '')}>`;
  const origin = bean.className ?? bean.parent;
  return `the ${bean.isInner ? 'inner' : 'unnamed'} ${origin ? `'${origin.text}' ` : ''}bean`;
}
