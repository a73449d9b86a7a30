/** Finds annotations, also those that stand on other annotations, and reads their values. */
import { cached, NONE } from '../../../base/collections.js';
import type { Span, Text } from '../../../base/text.js';
import type { JavaClass } from '../classes/java-class.js';
import { annotationOf } from '../classes/members.js';
import { ancestryOf, outerOf, resolveName, resolveQualified } from '../classes/names.js';
import { lastNameOf, packageOf, type Annotation, type Expression } from '../declarations.js';

export interface Annotated {
  readonly annotations: readonly Annotation[];
}

/** An annotation, with the class in whose source its names are written. */
export interface Found {
  readonly owner: JavaClass;
  readonly annotation: Annotation;
  /** The one on the declaration itself, which is another where `annotation` stands on an annotation. */
  readonly direct: Annotation;
}

export const CONTEXT = 'org.springframework.context.annotation';
export const FACTORY = 'org.springframework.beans.factory.annotation';
export const inject = (name: string): string[] => [`javax.inject.${name}`, `jakarta.inject.${name}`];
export const common = (name: string): string[] => [`javax.annotation.${name}`, `jakarta.annotation.${name}`];

export const NOWHERE: Span = { start: 0, end: 0 };
const MAX_DEPTH = 8;
/** These never stand for another annotation, and need not be looked up. */
const PLAIN = new Set(['Override', 'Deprecated', 'SuppressWarnings', 'Retention', 'Target', 'Documented', 'Inherited']);

export const classOfAnnotation = (owner: JavaClass, { name }: Annotation): JavaClass | undefined =>
  PLAIN.has(lastNameOf(name)) ? undefined : resolveName(owner, name).found;

/** The declaration's annotations and all that stand on those, nearest first. */
function closureOf(owner: JavaClass, { annotations }: Annotated): Found[] {
  const all = annotations.map((annotation) => ({ owner, annotation, direct: annotation }));
  const seen = new Set<JavaClass>();
  for (const { owner: holder, annotation, direct } of all) {
    const type = classOfAnnotation(holder, annotation);
    if (!type || seen.has(type)) continue;
    seen.add(type);
    for (const inner of type.declaration.annotations) all.push({ owner: type, annotation: inner, direct });
  }
  return all;
}

const closures = new WeakMap<JavaClass, WeakMap<Annotated, readonly Found[]>>();

export const allAnnotationsOf = (owner: JavaClass, annotated: Annotated): readonly Found[] =>
  annotated.annotations.length === 0
    ? NONE
    : cached(
        cached(closures, owner, () => new WeakMap<Annotated, readonly Found[]>()),
        annotated,
        () => closureOf(owner, annotated),
      );

export const isOneOf = ({ owner, annotation }: Found, ...names: string[]): boolean =>
  annotationOf(owner, { annotations: [annotation] }, ...names) !== undefined;

export const findAnnotation = (owner: JavaClass, annotated: Annotated, ...names: string[]): Found | undefined =>
  allAnnotationsOf(owner, annotated).find((found) => isOneOf(found, ...names));

function holdersOf(owner: JavaClass, name: string): JavaClass[] {
  if (name.includes('.')) return [resolveName(owner, packageOf(name)).found ?? []].flat();
  const around: JavaClass[] = [];
  for (let scope: JavaClass | undefined = owner; scope; scope = outerOf(scope)) around.push(scope);
  const imported = (owner.source?.imports ?? NONE)
    .filter((one) => one.isStatic && (one.isWildcard || lastNameOf(one.name) === name))
    .flatMap((one) => resolveQualified(owner.loader, one.isWildcard ? one.name : packageOf(one.name)).found ?? []);
  return [...around, ...imported];
}

/** `undefined` where it rests on a constant that cannot be seen. */
function stringOf(owner: JavaClass, value: Expression | undefined, depth = 0): string | undefined {
  if (value?.kind === 'string' || value?.kind === 'literal') return value.value;
  if (depth > MAX_DEPTH) return undefined;
  if (value?.kind === 'sum') {
    const parts = value.parts.map((part) => stringOf(owner, part, depth + 1));
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  if (value?.kind !== 'name') return undefined;
  const name = lastNameOf(value.name);
  for (const holder of holdersOf(owner, value.name).flatMap(ancestryOf)) {
    const field = holder.declaration.fields.find((one) => one.name === name);
    if (field) return stringOf(holder, field.initialiser, depth + 1);
  }
  return { SCOPE_PROTOTYPE: 'prototype', SCOPE_SINGLETON: 'singleton' }[name];
}

/** The items of the first of these elements that is given. */
export function itemsOf(found: Found | undefined, ...elements: string[]): readonly Expression[] {
  const value = elements.map((name) => found?.annotation.values.get(name)).find(Boolean);
  return value?.kind === 'array' ? value.items : value ? [value] : NONE;
}

/** Text that is not written where it is used has no place for its parts. */
const standingAt = (text: string, { start, end }: Span): Text => ({
  text,
  start,
  end,
  offsets: [...Array.from({ length: text.length }, () => start), end],
});

/** An item is absent where its value cannot be known. */
export function textsOf(found: Found | undefined, ...elements: string[]): (Text | undefined)[] {
  return itemsOf(found, ...elements).map((item) => {
    const text = found && stringOf(found.owner, item);
    if (!found || text === undefined) return undefined;
    const isDirect = found.annotation === found.direct;
    if (isDirect && item.kind === 'string' && item.written) return item.written;
    return standingAt(text, (isDirect ? item.span : undefined) ?? found.direct.span ?? NOWHERE);
  });
}

export const knownTextsOf = (found: Found | undefined, ...elements: string[]): Text[] =>
  textsOf(found, ...elements).flatMap((text) => (text?.text.trim() ? [text] : []));

export const isFalse = (found: Found | undefined, element: string): boolean =>
  textsOf(found, element)[0]?.text === 'false';

/** The full names of the classes that an element lists. */
export const classesOf = (found: Found, ...elements: string[]): ReturnType<typeof resolveName>[] =>
  itemsOf(found, ...elements).flatMap((item) =>
    item.kind === 'class' && item.type.kind === 'named' ? [resolveName(found.owner, item.type.name)] : [],
  );

/** The annotations that an element lists. */
export const annotationsIn = (found: Found, element: string): Found[] =>
  itemsOf(found, element).flatMap((item) =>
    item.kind === 'annotation' ? [{ ...found, annotation: item.annotation }] : [],
  );
