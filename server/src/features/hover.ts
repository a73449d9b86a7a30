import { REF_SUFFIX, SPECIAL_KEYS, specialKeyOf } from '../model/properties-beans.js';
import { kindOf, ruleOf } from '../model/vocabulary/vocabulary.js';
import type { Analysis } from '../resolve/analysis.js';
import { conversionOf } from '../resolve/values/custom-editors.js';
import type { Site, SiteOf } from '../resolve/findings.js';
import { isExternalBean } from '../resolve/references.js';
import { touches, type Span } from '../base/text.js';
import { nameSpanOf } from '../syntax/xml-tree.js';
import type { Type } from '../types/model.js';
import { isPropertiesFile } from '../workspace/documents.js';
import {
  describeBeanTarget,
  describeClass,
  describeConversion,
  describeMember,
  docOfProperty,
  REF_SUFFIX_DOC,
  shortPathOf,
  typeOfProperty,
} from './descriptions.js';
import { facts, prose, type RichText } from './rich-text.js';
import { sitesAt } from './sites.js';
import { xmlCursorAt } from './xml-cursor.js';
import { describePointcutAt } from './pointcuts.js';

export interface Hover extends Span {
  readonly content: RichText;
}

const MAX_SHOWN = 5;

function editorOf(analysis: Analysis, site: Site, type: Type): string {
  const conversion = conversionOf(analysis, site.context, type);
  return conversion ? describeConversion(conversion) : 'none, so it takes a bean';
}

function describeProperty(analysis: Analysis, site: SiteOf<'property'>): RichText {
  const { property } = site;
  const type = property && typeOfProperty(property);
  if (!property || !type) return [];
  const write = property.write();
  const member = write?.member ?? property.members[0];
  const name = member?.isOptional
    ? `${property.name}?: ${type.nonNullable().text()}`
    : `${property.name}: ${type.text()}`;
  return [
    { code: `(property) ${write ? '' : 'readonly '}${name}`, language: analysis.language.id },
    ...docOfProperty(property),
    ...facts({
      'Declared in': member?.ownerName(),
      'Set through': write?.method && `${write.method}()`,
      Editor: write && editorOf(analysis, site, type),
    }),
  ];
}

function describeParameter(analysis: Analysis, { name, parameter, signatures }: SiteOf<'parameter'>): RichText {
  if (!parameter) return [];
  const { type, isOptional, declared } = parameter;
  const isOption = !signatures.some((signature) => signature.parameters().some((own) => own.name === parameter.name));
  const typed = isOptional ? `${name}?: ${type.nonNullable().text()}` : `${name}: ${type.text()}`;
  return [
    { code: `(${isOption ? 'option' : 'parameter'}) ${typed}`, language: analysis.language.id },
    ...prose(declared.documentation()),
  ];
}

function describeSite(analysis: Analysis, site: Site): RichText {
  const paths = (files: readonly string[]): RichText =>
    files.slice(0, MAX_SHOWN).flatMap((file) => facts({ File: shortPathOf(analysis, file) }));
  switch (site.kind) {
    case 'bean':
      if (site.targets.length === 0 && isExternalBean({ analysis }, site.name))
        return prose('A bean that is registered in code.');
      return site.targets.slice(0, MAX_SHOWN).flatMap((target) => describeBeanTarget(analysis, target));
    case 'view':
      return [
        ...site.targets.slice(0, 1).flatMap((target) => describeBeanTarget(analysis, target)),
        ...paths(site.files),
      ];
    case 'class':
      return site.lookup.kind === 'found' ? describeClass(analysis, site.lookup.target) : [];
    case 'property':
      return describeProperty(analysis, site);
    case 'method':
      return site.members.slice(0, 1).flatMap((member) => describeMember(analysis, member));
    case 'parameter':
      return describeParameter(analysis, site);
    case 'placeholder':
    case 'message': {
      const entries = site.isDeclaration ? [] : (site.counting ?? site.entries).slice(0, MAX_SHOWN);
      if (entries.length === 0 && site.kind === 'placeholder' && !site.isDeclaration)
        return prose(
          'No file that the context loads sets this. Its value comes from the start-up options, the environment or its default.',
        );
      return entries.flatMap(({ file, key, value }) => [
        { code: `${key.text}=${value}`, language: 'properties' },
        ...paths([file]),
      ]);
    }
    case 'file':
      return paths(site.files);
    case 'literal':
      return [
        ...prose(site.enumMember?.()?.documentation()),
        ...facts({ Type: site.type.text(), Editor: editorOf(analysis, site, site.type) }),
      ];
    case 'pointcut':
    case 'attributes':
      return [];
  }
}

function hoverOverXml(analysis: Analysis, path: string, offset: number): Hover | undefined {
  const { element, attribute } = xmlCursorAt(analysis, path, offset) ?? {};
  const rule = element && ruleOf(kindOf(element));
  if (!element || !rule) return undefined;
  const span = nameSpanOf(attribute ?? element);
  const doc = attribute ? rule.attributes.get(attribute.name)?.doc : rule.doc;
  return doc !== undefined && touches(span, offset) ? { ...span, content: prose(doc) } : undefined;
}

function hoverOverKey({ configuration }: Analysis, path: string, offset: number): Hover | undefined {
  const entries =
    configuration.contextsOf(path).length > 0 && !configuration.isCode(path)
      ? configuration.projectFiles.document(path)?.properties().entries
      : undefined;
  const key = entries?.find((entry) => touches(entry.key, offset))?.key;
  if (!key) return undefined;
  const isReference = key.text.endsWith(REF_SUFFIX);
  const tail = isReference ? REF_SUFFIX : key.text.slice(key.text.lastIndexOf('.') + 1);
  const doc = isReference ? REF_SUFFIX_DOC : SPECIAL_KEYS[specialKeyOf(tail) ?? ''];
  return doc === undefined ? undefined : { start: key.end - tail.length, end: key.end, content: prose(doc) };
}

export function hoverAt(analysis: Analysis, path: string, offset: number): Hover | undefined {
  const [site] = sitesAt(analysis, path, offset);
  if (!site)
    return isPropertiesFile(path) ? hoverOverKey(analysis, path, offset) : hoverOverXml(analysis, path, offset);
  const content = [...describeSite(analysis, site), ...describePointcutAt(analysis, site, offset)];
  return content.length > 0 ? { start: site.start, end: site.end, content } : undefined;
}
