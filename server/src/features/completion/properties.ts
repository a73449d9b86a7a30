import type { SiteOf } from '../../resolve/findings.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { builtInConversionOf } from '../../resolve/conversions.js';
import type { TsType } from '../../types/model.js';
import { propertiesOf, type BeanProperty } from '../../types/properties.js';
import { docOfProperty, typeOfProperty } from '../descriptions.js';
import { xmlCursorAt } from '../xml-cursor.js';
import type { Cursor, Item } from './item.js';

/** What follows a property through which a path can go on. */
function continuationOf(type: TsType | undefined): string | undefined {
  const kind = type?.nonNullable().shape().kind;
  return kind === 'object'
    ? '.'
    : kind === 'array' || kind === 'tuple' || kind === 'map' || kind === 'record'
      ? '[$1]'
      : undefined;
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

/** Where the name is a key or a `p:` attribute that has no value yet, the item brings the rest. */
function suffixFor(
  { analysis, path, offset, text }: Cursor,
  site: SiteOf<'property'>,
): (takesBean: boolean) => string | undefined {
  if (isPropertiesFile(path)) {
    const entry = analysis.layout.view
      .document(path)
      ?.properties()
      .entries.find(({ key }) => key.end === site.end);
    return (takesBean) =>
      entry && !/^[ \t]*[=:]/.test(text.slice(site.end, site.end + 80)) ? `${takesBean ? '(ref)' : ''}=` : undefined;
  }
  const attribute = xmlCursorAt(analysis, path, offset)?.attribute;
  return (takesBean) =>
    attribute?.quote === '' && attribute.end === site.end ? `${takesBean ? '-ref' : ''}="$1"` : undefined;
}

export function completeProperties(cursor: Cursor, site: SiteOf<'property'>): Item[] {
  const { owner, need, prefix, bean } = site;
  const own = need === 'write' && bean ? [...bean.properties, ...bean.customProperties] : [];
  const isListener = site.slot === 'a listener';
  const taken = new Set(
    own
      .filter(({ path }) => !isListener && (path.start > site.start || path.end < site.end))
      .map(({ path }) => path.text),
  );
  const isLast = !/[.[]/.test(cursor.text.charAt(site.end));
  const suffixOf = suffixFor(cursor, site);
  return propertiesOf(owner).flatMap((property): Item[] => {
    if (isLast && taken.has(prefix + property.name)) return [];
    const type =
      (need === 'read' ? undefined : property.write()?.types[0]) ??
      (need === 'write' ? undefined : property.read()?.type);
    if (isLast && type) {
      const suffix = suffixOf(builtInConversionOf(type) === undefined);
      return [{ ...itemOf(property, 1), ...(suffix !== undefined && { suffix, continues: true }) }];
    }
    const continuation = continuationOf(property.read()?.type);
    if (continuation === undefined) return [];
    return [{ ...itemOf(property, 2), ...(isLast && { suffix: continuation, continues: continuation === '.' }) }];
  });
}
