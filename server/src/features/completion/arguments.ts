/** Completion of the names of parameters and options, and of the words that a value may be. */
import { unique } from '../../base/collections.js';
import { wordsOf } from '../../checks/rules/injections.js';
import { nameablesOf, optionsOf, optionTypesOf } from '../../resolve/beans/options.js';
import type { SiteOf } from '../../resolve/findings.js';
import { builtInConversionOf } from '../../resolve/values/conversions.js';
import { nameSpanOf, valueOf } from '../../syntax/xml-tree.js';
import type { Type } from '../../types/model.js';
import { alternativesOf } from '../../types/shapes.js';
import { prose } from '../rich-text.js';
import { sitesAt } from '../sites.js';
import { isShorthand, xmlCursorAt } from '../xml-cursor.js';
import { referenceFinisher } from './as-reference.js';
import type { Cursor, Item } from './item.js';

export function completeParameters(cursor: Cursor, site: SiteOf<'parameter'>): Item[] {
  const taken = new Set(
    site.bean?.arguments.flatMap(({ name }) => (name && name.start !== site.start ? [name.text] : [])),
  );
  const finish = referenceFinisher(cursor);
  return nameablesOf(site)
    .filter(({ name }) => !taken.has(name))
    .map(({ name, type, declared, isOptional }, rank) =>
      finish(
        {
          label: name,
          kind: 'parameter',
          detail: (isOptional ? type.nonNullable() : type).text(),
          documentation: prose(declared.documentation()),
          rank,
          takesBean: builtInConversionOf(type) === undefined,
        },
        type,
      ),
    );
}

/** All that a named argument is in any overload, and in any member of a union of options. Its value chooses among them. */
function rivalTypesOf({ analysis, path, offset }: Cursor): Type[] {
  const { element, attribute } = xmlCursorAt(analysis, path, offset) ?? {};
  const isValue = element?.local === 'constructor-arg' && attribute?.name === 'value';
  const name = isValue
    ? valueOf(element, 'name')
    : attribute && isShorthand(attribute)
      ? nameSpanOf(attribute)
      : undefined;
  const [named] = name ? sitesAt(analysis, path, name.end) : [];
  if (named?.kind !== 'parameter') return [];
  const parameters = named.signatures.flatMap((signature) => signature.parameters());
  return [...parameters, ...parameters.flatMap(optionTypesOf).flatMap(optionsOf)]
    .filter((parameter) => parameter.name === named.name)
    .map(({ type }) => type);
}

/** A type such as `'info' | 'warn' | (string & {})` takes any text, and still suggests its words. */
function wordsOfType(type: Type): string[] {
  const listed = wordsOf(builtInConversionOf(type));
  const shapes = listed.length > 0 ? [] : alternativesOf(type).map((member) => member.shape());
  return [
    ...listed,
    ...shapes.flatMap((shape) => (shape.kind === 'literal' && !shape.member ? [String(shape.value)] : [])),
  ];
}

/** Without a site: the value has no type yet, as no overload takes it. */
export function completeWords(cursor: Cursor, site?: SiteOf<'literal'>): Item[] {
  const types = [...(site ? [site.type] : []), ...(site?.isPart ? [] : rivalTypesOf(cursor))];
  return unique(types.flatMap(wordsOfType)).map((label, rank) => ({ label, kind: 'value', rank }));
}
