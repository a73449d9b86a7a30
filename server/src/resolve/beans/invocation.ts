/** `MethodInvokingFactoryBean`, whose properties spell a call. */
import { truthOf } from '../../model/configurer-options.js';
import type { Value } from '../../model/definitions.js';
import { sliceText, trimText, type Text } from '../../base/text.js';
import type { Merged, MergedArgument, MergedProperty, Written } from '../../contexts/inheritance.js';

export interface Invocation {
  /** `targetObject`. */
  readonly target: MergedProperty | undefined;
  readonly className: Written<Text> | undefined;
  readonly method: Written<Text> | undefined;
  /** `arguments`, where it is not a list written in place: one argument, or a bean that holds them all. */
  readonly unlisted: MergedProperty | undefined;
  /** `singleton`, where its text is neither true nor false. */
  readonly unclear: MergedProperty | undefined;
  /** Those that spell the call, and so are not set. */
  readonly properties: readonly MergedProperty[];
  /** The definition as it is written, and as its children inherit it. */
  readonly written: Merged;
}

const CLASS_NAME = /^(?:org\.springframework\.(?:\w+\.)*|beanlens\/runtime#)MethodInvokingFactoryBean$/;
const NAMES = new Set(['targetObject', 'targetClass', 'targetMethod', 'staticMethod', 'arguments', 'singleton']);

function argumentsIn(property: MergedProperty | undefined): MergedArgument[] {
  const given: { file: string; value: Value }[] = [];
  for (let layer = property; layer; layer = layer.mergesWith) {
    const { file, value } = layer;
    given.unshift(...('items' in value ? value.items : [value]).map((item) => ({ file, value: item })));
  }
  return given.map(({ file, value }, index) => {
    return { file, value, index, name: undefined, type: undefined, start: value.start, end: value.end };
  });
}

/** The definition as that of a factory method: with the call's arguments, and without the properties that spell it. */
export function withInvocation(merged: Merged): Merged & { readonly invocation?: Invocation } {
  if (!merged.className || merged.factoryMethod || !CLASS_NAME.test(merged.className.text)) return merged;
  const named = (name: string): MergedProperty | undefined => merged.properties.find(({ path }) => path.text === name);
  const textOf = (name: string, part = (text: Text): Text => text): Written<Text> | undefined => {
    const { file, value } = named(name) ?? {};
    return file !== undefined && value?.kind === 'text' ? { ...part(trimText(value.text)), file } : undefined;
  };
  const dot = textOf('staticMethod')?.text.lastIndexOf('.') ?? -1;
  const staticClass = textOf('staticMethod', (text) => sliceText(text, 0, dot < 0 ? undefined : dot));
  const staticMethod = dot < 0 ? undefined : textOf('staticMethod', (text) => sliceText(text, dot + 1));
  const isSingleton = truthOf(textOf('singleton')?.text ?? 'true');
  const given = named('arguments');
  const invocation = {
    target: named('targetObject'),
    className: staticClass ?? textOf('targetClass'),
    method: staticClass ? staticMethod : textOf('targetMethod'),
    unlisted: given && !('items' in given.value) ? given : undefined,
    unclear: isSingleton === undefined ? named('singleton') : undefined,
    properties: merged.properties.filter(({ path }) => NAMES.has(path.text)),
    written: merged,
  };
  return {
    ...merged,
    invocation,
    scope: isSingleton === false ? 'prototype' : merged.scope,
    arguments: argumentsIn(given),
    properties: merged.properties.filter(({ path }) => !NAMES.has(path.text)),
  };
}
