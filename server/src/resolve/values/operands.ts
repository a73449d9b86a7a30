/** Resolved values as a language needs them to type a call. */
import { splitList } from '../../../../runtime/src/editors/composites.js';
import { editors } from '../../../../runtime/src/editors/index.js';
import type { BuiltInClass, Operand } from '../../types/model.js';
import type { Analysis } from '../analysis.js';
import { typeOfReference } from '../beans/bean-types.js';
import type { ResolvedValue } from '../resolved.js';
import { builtInConversionOf, type Conversion } from './conversions.js';
import { refusalsOf } from './refusals.js';

const UNKNOWN: Operand = { kind: 'object', type: undefined };
const CLASSES: Partial<Record<Conversion['kind'], BuiltInClass>> = {
  date: 'Date',
  regExp: 'RegExp',
  url: 'URL',
  locale: 'Locale',
};

type Scalar = string | number | bigint | boolean;

function oneOf(values: readonly Scalar[]): Operand {
  const as = typeof values[0];
  return as === 'string' || as === 'number' || as === 'bigint' || as === 'boolean'
    ? { kind: 'text', as, values }
    : UNKNOWN;
}

/** `text` is absent where only the start will tell it. */
function textOperand(analysis: Analysis, file: string, conversion: Conversion, text: string | undefined): Operand {
  const takes = (part: Conversion): boolean =>
    text === undefined || refusalsOf(part, { text, start: 0, end: text.length }, () => 'unknown').length === 0;
  const as = CLASSES[conversion.kind];
  if (as || !takes(conversion)) return as ? { kind: 'text', as } : UNKNOWN;
  switch (conversion.kind) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
      return text === undefined
        ? { kind: 'text', as: conversion.kind }
        : oneOf([{ ...editors }[conversion.kind].fromText(text)]);
    case 'pattern':
      return text === undefined ? UNKNOWN : oneOf([text]);
    case 'only':
      return oneOf([conversion.value]);
    case 'choice': {
      const choices = conversion.choices.filter((choice) => takes({ kind: 'choice', choices: [choice] }));
      return choices.some(({ member }) => member) ? UNKNOWN : oneOf(choices.map(({ value }) => value));
    }
    case 'class': {
      const lookup = text === undefined ? undefined : analysis.findClass(text.trim(), file);
      return lookup?.kind === 'found' ? { kind: 'object', type: lookup.target.staticType() } : UNKNOWN;
    }
    case 'array':
    case 'set': {
      const items = text === undefined ? [] : splitList(text);
      return {
        kind: conversion.kind,
        items: items.map((item) => textOperand(analysis, file, conversion.item, item.text)),
      };
    }
    case 'union': {
      const member = text === undefined ? undefined : conversion.members.find(takes);
      return member ? textOperand(analysis, file, member, text) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

export function operandOf(analysis: Analysis, value: ResolvedValue | undefined): Operand {
  const of = (part: ResolvedValue): Operand => operandOf(analysis, part);
  if (!value) return { kind: 'skipped' };
  switch (value.kind) {
    case 'container':
      return { kind: 'object', type: value.type };
    case 'null':
      return { kind: 'null' };
    case 'text': {
      const conversion = value.type ? builtInConversionOf(value.type) : ({ kind: 'string' } as const);
      const isFixed = !value.isVariable || conversion?.kind === 'class';
      return conversion ? textOperand(analysis, value.file, conversion, isFixed ? value.expanded : undefined) : UNKNOWN;
    }
    case 'reference':
      return value.inlined ? of(value.inlined) : { kind: 'object', type: typeOfReference(analysis, value.reference) };
    case 'bean':
      return { kind: 'object', type: value.bean.type.exposed };
    case 'items':
      return { kind: value.as, items: value.items.map(of) };
    case 'entries': {
      if (value.as === 'map')
        return { kind: 'map', entries: value.entries.map((entry) => [of(entry.key), of(entry.value)]) };
      const fields = value.entries.flatMap(({ key, value: own }) =>
        key.kind === 'text' && !key.isVariable ? [[key.text.text, of(own)] as const] : [],
      );
      return fields.length === value.entries.length ? { kind: 'fields', fields: new Map(fields) } : UNKNOWN;
    }
    case 'files':
      return UNKNOWN;
    default:
      return { kind: 'object', type: value.actual };
  }
}
