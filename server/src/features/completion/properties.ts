import type { SiteOf } from '../../resolve/findings.js';
import { builtInConversionOf } from '../../resolve/values/conversions.js';
import { encloses } from '../../base/text.js';
import { valueOf } from '../../syntax/xml-tree.js';
import { markerOf } from '../../types/shapes.js';
import type { Type } from '../../types/model.js';
import type { BeanProperty } from '../../types/model.js';
import { docOfProperty, typeOfProperty } from '../descriptions.js';
import { xmlCursorAt } from '../xml-cursor.js';
import { referenceFinisher } from './as-reference.js';
import type { Cursor, Item } from './item.js';

/** What follows a property through which a path can go on. */
function continuationOf(type: Type | undefined): string | undefined {
  const kind = type?.nonNullable().shape().kind;
  return kind === 'object'
    ? '.'
    : kind === 'array' || kind === 'tuple' || kind === 'map' || kind === 'record'
      ? '[$1]'
      : undefined;
}

const FREE_TEXT = new Set(['string', 'number', 'bigint', 'date', 'regExp', 'url', 'locale', 'pattern']);

function isFreeText(type: Type): boolean {
  const conversion = builtInConversionOf(type);
  if (conversion?.kind !== 'container') return FREE_TEXT.has(conversion?.kind ?? '') && !markerOf(type);
  return conversion.editor.words().length === 0 && type.shape().kind !== 'constructor';
}

function itemOf(property: BeanProperty, rank: number): Item {
  const type = typeOfProperty(property);
  const [member] = property.members;
  return {
    label: property.name,
    kind: 'property',
    detail: (member?.isOptional ? type?.nonNullable() : type)?.text(),
    documentation: docOfProperty(property),
    isDeprecated: property.members.some((own) => own.deprecation() !== undefined),
    rank: rank === 1 && property.members.some((own) => own.isRequired()) ? 0 : rank,
  };
}

/** The paths that the bean sets elsewhere, or the other keys of a map that stands for an object. */
function takenPathsOf({ analysis, path, offset }: Cursor, site: SiteOf<'property'>): string[] {
  const { need, bean } = site;
  if (need === 'write' && bean && site.slot !== 'a listener') {
    const others = [...bean.properties, ...bean.customProperties].filter((other) => !encloses(other.path, site));
    return others.map((other) => other.path.text);
  }
  const { element, attribute } = xmlCursorAt(analysis, path, offset) ?? {};
  const siblings = attribute?.name === 'key' ? (element?.parent?.children ?? []) : [];
  return siblings.flatMap((sibling) => (sibling === element ? [] : (valueOf(sibling, 'key')?.text ?? [])));
}

export function completeProperties(cursor: Cursor, site: SiteOf<'property'>): Item[] {
  const { owner, need, prefix } = site;
  const taken = new Set(takenPathsOf(cursor, site));
  const isLast = !/[.[]/.test(cursor.text.charAt(site.end));

  const finish = referenceFinisher(cursor);

  return owner.properties().flatMap((property): Item[] => {
    if (isLast && taken.has(prefix + property.name)) return [];
    const type =
      (need === 'read' ? undefined : property.write()?.types[0]) ??
      (need === 'write' ? undefined : property.read()?.type);
    if (isLast && type)
      return [
        finish(
          {
            ...itemOf(property, 1),
            takesBean: builtInConversionOf(type) === undefined,
            takesFreeText: isFreeText(type),
          },
          type,
        ),
      ];
    const continuation = continuationOf(property.read()?.type);
    if (continuation === undefined) return [];
    return [{ ...itemOf(property, 2), ...(isLast && { suffix: continuation, continues: continuation === '.' }) }];
  });
}
