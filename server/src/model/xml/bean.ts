/** Reads one `<bean>`. */
import { compact } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import { sliceText, spanOf, splitNames, textAt, trimText, type Span, type Text } from '../../base/text.js';
import { contentOf, nameSpanOf, valueOf, type XmlAttribute, type XmlElement } from '../../syntax/xml-tree.js';
import { defineBean, referenceValue, textValue } from '../definitions.js';
import type { Argument, BeanDefinition, Listener, Property, Unmodelled, Value } from '../definitions.js';
import { familyOf, kindOf, ruleOf } from '../vocabulary/vocabulary.js';
import { autowireOf, flagOf, isUnfinished, quoted, reject, requiredValue, type Reader } from './reader.js';
import { readReference, readSoleValue, readText } from './values.js';
import type { LookupMethod } from '../advice.js';

const VALUE_ATTRIBUTES = { value: 'value', ref: 'ref' };

/** Interface21's forms, in which the element's own text is the value. */
function inlineValueOf(reader: Reader, element: XmlElement): Value | undefined {
  if (valueOf(element, 'distinguishedValue')?.text === 'null') return { kind: 'null', ...spanOf(element) };
  if (element.selfClosing) return undefined;
  const text = trimText(contentOf(element));
  const hasOtherValue = element.children.length > 0 || valueOf(element, 'value') || valueOf(element, 'ref');
  if (text.text === '' && hasOtherValue) return undefined;
  if (valueOf(element, 'beanRef')?.text !== 'true') return readText(element, text);
  return readReference(reader, element, text);
}

function readProperty(reader: Reader, element: XmlElement): Property | undefined {
  const path = requiredValue(reader, element, 'name');
  const value = readSoleValue(reader, element, VALUE_ATTRIBUTES, inlineValueOf(reader, element));
  return path && { file: reader.file, path, isInline: false, value, start: element.start, end: element.end };
}

function readArgument(reader: Reader, element: XmlElement): Argument {
  const index = valueOf(element, 'index');
  const isIndex = index !== undefined && /^\+?\d+$/.test(index.text);
  if (index?.text && !isIndex) reject(reader, element, "'index' must be a whole number from 0.", quoted(index));
  return {
    start: element.start,
    end: element.end,
    file: reader.file,
    index: isIndex ? Number(index.text) : undefined,
    name: valueOf(element, 'name'),
    type: valueOf(element, 'type'),
    value: readSoleValue(reader, element, VALUE_ATTRIBUTES),
  };
}

/** `p:first-name-ref="x"`: the name in camel case, and a reference if it ends in `-ref`. */
function readShorthand(reader: Reader, element: XmlElement, attribute: XmlAttribute): { name: Text; value: Value } {
  const written = textAt(attribute.local, attribute.start + attribute.name.length - attribute.local.length);
  const isReference = written.text.endsWith('-ref');
  const name = isReference ? sliceText(written, 0, written.text.length - '-ref'.length) : written;
  const value = isReference ? readReference(reader, element, attribute.value) : textValue(attribute.value);
  if (!name.text.includes('-')) return { name, value };
  const letters = [...name.text.matchAll(/-*([^-])/g)];
  const text = letters.map(([whole, letter = '']) => (whole === letter ? letter : letter.toUpperCase())).join('');
  return { name: { ...name, text, offsets: [...letters.map(({ index }) => name.start + index), name.end] }, value };
}

/** A misspelt `name` is reported as that; it still names the bean, so that references to it are not. */
const misspeltNameOf = ({ attributes }: XmlElement): Text | undefined =>
  attributes.find(
    ({ name, namespace }) =>
      namespace === '' && !ruleOf('bean')?.attributes.has(name) && nearest(name, ['id', 'name']) !== undefined,
  )?.value;

function namesOf(element: XmlElement): Text[] {
  const id = valueOf(element, 'id');
  const name = valueOf(element, 'name') ?? (id ? undefined : misspeltNameOf(element));
  const names = name ? splitNames(name) : [];
  return id?.text ? [id, ...names] : names;
}

function scopeOf(element: XmlElement): string | undefined {
  const singleton = valueOf(element, 'singleton')?.text;
  return (
    valueOf(element, 'scope')?.text || (singleton && (singleton === 'true' ? 'singleton' : 'prototype')) || undefined
  );
}

interface Parts {
  readonly properties: Property[];
  readonly arguments: Argument[];
  readonly listeners: Listener[];
  readonly customProperties: Property[];
  readonly lookups: LookupMethod[];
  readonly unmodelled: Unmodelled[];
}

function readAttributes(reader: Reader, element: XmlElement, parts: Parts): void {
  const { file } = reader;
  for (const attribute of element.attributes) {
    const family = familyOf(attribute);
    if (family !== 'p' && family !== 'c') continue;
    const { name, value } = readShorthand(reader, element, attribute);
    const span = spanOf(attribute);
    const position = /^_(\d*)$/.exec(name.text)?.[1];
    if (family === 'p') parts.properties.push({ ...span, file, path: name, isInline: true, value });
    else {
      const index = position ? Number(position) : undefined;
      parts.arguments.push({
        ...span,
        file,
        index,
        name: position === undefined ? name : undefined,
        type: undefined,
        value,
      });
    }
  }
}

function readChild(reader: Reader, child: XmlElement, parts: Parts): void {
  const kind = kindOf(child);
  if (kind === 'property') {
    const property = readProperty(reader, child);
    if (property) parts.properties.push(property);
  } else if (kind === 'constructor-arg') parts.arguments.push(readArgument(reader, child));
  else if (kind === 'listener') {
    const bean = requiredValue(reader, child, 'beanRef');
    if (bean) parts.listeners.push({ property: valueOf(child, 'property'), bean });
  } else if (kind === 'customDefinition') {
    const path = requiredValue(reader, child, 'property');
    const value = readText(child, trimText(contentOf(child)));
    if (path) parts.customProperties.push({ ...spanOf(child), file: reader.file, path, isInline: false, value });
  } else if (kind === 'lookup-method') {
    const method = requiredValue(reader, child, 'name');
    if (method) parts.lookups.push({ ...spanOf(child), file: reader.file, method, bean: valueOf(child, 'bean') });
  } else if (kind === 'replaced-method') {
    const name = valueOf(child, 'replacer');
    if (name?.text) reader.strays.push(referenceValue(name));
    parts.unmodelled.push({ ...nameSpanOf(child), what: `<${child.name}>` });
  } else if (familyOf(child) !== 'beans') {
    reader.readForeign(child);
    parts.unmodelled.push({ ...nameSpanOf(child), what: `<${child.name}>` });
  }
}

function reportRepeatedPaths(reader: Reader, properties: readonly Property[]): void {
  const paths = new Map<string, Span>();
  for (const { path } of properties) {
    const first = paths.get(path.text);
    if (!first) paths.set(path.text, path);
    else if (path.text !== '') {
      const message = `The property '${path.text}' is set twice in this bean.`;
      reader.problems.push({ ...spanOf(path), code: 'duplicate-property', message, first: spanOf(first) });
    }
  }
}

function reportRepeatedIndexes(reader: Reader, element: XmlElement, given: readonly Argument[]): void {
  const indexes = new Set<number>();
  for (const argument of given) {
    if (argument.index === undefined) continue;
    if (indexes.has(argument.index))
      reject(reader, element, `Two arguments have the index ${argument.index}.`, argument);
    indexes.add(argument.index);
  }
}

export function readBean(reader: Reader, element: XmlElement, generateName?: (base: string) => string): BeanDefinition {
  const { defaults } = reader;
  const problemsBefore = reader.problems.length;
  const parts: Parts = {
    properties: [],
    arguments: [],
    listeners: [],
    customProperties: [],
    lookups: [],
    unmodelled: [],
  };
  readAttributes(reader, element, parts);
  for (const child of element.children) readChild(reader, child, parts);
  if (parts.properties.length > 1) reportRepeatedPaths(reader, parts.properties);
  if (parts.arguments.length > 1) reportRepeatedIndexes(reader, element, parts.arguments);

  const trimmed = (name: string): Text | undefined => {
    const value = valueOf(element, name);
    return value && trimText(value);
  };
  const names = namesOf(element);
  const className = trimmed('class');
  const parent = valueOf(element, 'parent');
  const factoryBean = valueOf(element, 'factory-bean');
  const definitionClass = trimmed('definitionClass');
  const dependsOn = valueOf(element, 'depends-on');
  const base =
    (className ?? definitionClass)?.text ??
    (parent ? `${parent.text}$child` : factoryBean && `${factoryBean.text}$created`);
  if (names.length === 0 && generateName && base === undefined) {
    reject(reader, element, "A bean without a name needs 'class', 'parent' or 'factory-bean'.");
  }
  const name = names[0]?.text ?? generateName?.(base ?? 'bean') ?? '(inner bean)';
  const hasFaults = reader.problems.slice(problemsBefore).some(({ code }) => code === 'invalid-definition');
  return defineBean({
    properties: compact(parts.properties),
    arguments: compact(parts.arguments),
    listeners: compact(parts.listeners),
    customProperties: compact(parts.customProperties),
    lookups: compact(parts.lookups),
    unmodelled: compact(parts.unmodelled),
    start: element.start,
    end: element.end,
    file: reader.file,
    name,
    names: compact(names),
    anchor: spanOf(names[0] ?? (className?.text ? className : nameSpanOf(element))),
    isInner: !generateName,
    className,
    parent,
    factoryBean,
    definitionClass,
    factoryMethod: valueOf(element, 'factory-method'),
    initMethod: valueOf(element, 'init-method'),
    destroyMethod: valueOf(element, 'destroy-method'),
    defaultInitMethod: defaults.initMethod,
    defaultDestroyMethod: defaults.destroyMethod,
    scope: scopeOf(element),
    writtenScope: valueOf(element, 'scope'),
    passesScopeOn: valueOf(element, 'scope') !== undefined,
    lazy: flagOf(element, 'lazy-init', defaults.lazy),
    abstract: flagOf(element, 'abstract', false),
    primary: flagOf(element, 'primary', false),
    autowire: autowireOf(element, 'autowire', defaults.autowire),
    autowireCandidate: flagOf(element, 'autowire-candidate', defaults.candidates?.test(name) ?? true),
    qualifiers: compact(
      element.children.flatMap((child) => (kindOf(child) === 'qualifier' ? (valueOf(child, 'value')?.text ?? []) : [])),
    ),
    dependsOn: dependsOn && dependsOnNames(dependsOn),
    profiles: defaults.profiles,
    isIncomplete: hasFaults || isUnfinished(element) || element.children.some(isUnfinished),
  });
}

/** With an empty name at the end where one is about to be typed. */
function dependsOnNames(text: Text): Text[] {
  const names = splitNames(text);
  return /(?:^|[,;\s])$/.test(text.text) ? [...names, sliceText(text, text.text.length)] : names;
}
