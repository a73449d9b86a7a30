/** What the parts of the XML reader share while they read one file. */
import { spanOf, type Problem, type Span, type Text } from '../../base/text.js';
import { nameSpanOf, valueOf, type XmlElement } from '../../syntax/xml-tree.js';
import type { Autowire, BeanDefinition, PropertySourceElement, Value } from '../definitions.js';

/** What a `<beans>` element hands down to its beans. */
export interface Defaults {
  readonly lazy: boolean;
  readonly merge: boolean;
  readonly autowire: Autowire;
  readonly candidates: RegExp | undefined;
  readonly initMethod: string | undefined;
  readonly destroyMethod: string | undefined;
  readonly profiles: readonly string[];
}

export interface Reader {
  readonly file: string;
  readonly defaults: Defaults;
  readonly problems: Problem[];
  readonly strays: Value[];
  readonly propertyFiles: PropertySourceElement[];
  /** Beans hold values, which hold beans: these close the loop without an import cycle. */
  readonly readInnerBean: (element: XmlElement) => BeanDefinition;
  readonly readForeign: (element: XmlElement) => void;
}

export const isUnfinished = (element: XmlElement): boolean => element.broken || element.hasUnseenContent;

/** Reports what Spring's reader rejects, unless the element is only half typed. */
export function reject(reader: Reader, element: XmlElement, message: string, span: Span = nameSpanOf(element)): void {
  if (!isUnfinished(element)) reader.problems.push({ ...spanOf(span), code: 'invalid-definition', message });
}

export function requiredValue(reader: Reader, element: XmlElement, name: string): Text | undefined {
  const value = valueOf(element, name);
  if (!value) reject(reader, element, `<${element.name}> needs the attribute '${name}'.`);
  else if (value.text.trim() === '')
    reject(reader, element, `The '${name}' of <${element.name}> is empty.`, quoted(value));
  return value;
}

/** An empty value has no text to underline but its quotes. */
export const quoted = (value: Span): Span => ({ start: value.start - 1, end: value.end + 1 });

export function flagOf(element: XmlElement, name: string, fallback: boolean): boolean {
  const text = valueOf(element, name)?.text;
  return text === 'true' || (text !== 'false' && fallback);
}

const AUTOWIRE_MODES: readonly Autowire[] = ['no', 'byName', 'byType', 'constructor', 'autodetect'];

export function autowireOf(element: XmlElement, name: string, fallback: Autowire): Autowire {
  const text = valueOf(element, name)?.text;
  return text === undefined ? fallback : (AUTOWIRE_MODES.find((mode) => mode === text) ?? fallback);
}

export const unfinishedValue = (span: Span): Value => ({
  kind: 'opaque',
  what: 'an unfinished value',
  ...spanOf(span),
});
