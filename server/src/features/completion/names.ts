/** Completion of whatever a site expects. */
import { formatOf } from '../../../../runtime/src/formats/property-files.js';
import { describeSignature } from '../../checks/rules/faults.js';
import { suitableMembersOf } from '../../checks/rules/methods.js';
import { builtInConversionOf } from '../../resolve/values/conversions.js';
import type { Site, SiteOf } from '../../resolve/findings.js';
import { placeholderKeysOf, placeholderValuesOf } from '../../resolve/placeholders.js';
import { messagesIn, viewNamesOf } from '../../resolve/web/web-names.js';
import { unique, uniqueBy } from '../../base/collections.js';
import { joinPath } from '../../base/paths.js';
import type { Context } from '../../contexts/context.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { basesOf, splitLocale } from '../../contexts/resource-paths.js';
import { isSkippedName } from '../../workspace/scan.js';
import { referenceEditOf } from '../navigation/reference-edit.js';
import { prose } from '../rich-text.js';
import { isShorthand, xmlCursorAt } from '../xml-cursor.js';
import { completeParameters, completeWords } from './arguments.js';
import { completeBeans } from './beans.js';
import { completeClasses } from './classes.js';
import type { Completions, Cursor, Item } from './item.js';
import { completeProperties } from './properties.js';
import { collectionsIn } from '../../types/shapes.js';
import { EXPRESSION_SLOT } from '../../resolve/expressions/typing.js';
import { completeInExpression } from './expressions.js';

function completeFiles({ analysis, offset, text, path }: Cursor, site: SiteOf<'file'>): Item[] {
  const { projectFiles } = analysis.configuration;
  const prefix = /^.*[/:]/s.exec(text.slice(site.start, Math.max(site.start, offset)))?.[0] ?? '';
  const { bases, rest } = basesOf(
    projectFiles,
    path,
    site.what === 'bundle' && !/^\/|:/.test(prefix) ? `classpath:${prefix}` : prefix,
  );
  const items = bases.flatMap((base): Item[] => {
    const folder = joinPath(base || '/', rest);
    const { files, folders } = projectFiles.files.folder(folder);
    const wanted = [...files].filter(
      (name) => (!isSkippedName(name) || formatOf(name) === 'env') && `${folder}/${name}` !== path,
    );
    const names =
      site.what === 'bundle'
        ? wanted.filter(isPropertiesFile).map((name) => splitLocale(name).stem)
        : site.what === 'import'
          ? wanted.filter((name) => name.endsWith('.beans.properties') || projectFiles.isBeanXml(`${folder}/${name}`))
          : wanted;
    return [
      ...names.map((name): Item => ({ label: prefix + name, kind: 'file' })),
      ...[...folders]
        .filter((name) => !isSkippedName(name))
        .map((name): Item => ({ label: `${prefix}${name}/`, kind: 'folder', rank: 1, continues: true })),
    ];
  });
  return uniqueBy(items, ({ label }) => label);
}

/** Where only a bean can go, choosing one also makes the text a reference. */
function completeAsReference(cursor: Cursor, site: SiteOf<'literal'>): Item[] {
  const { analysis, path, offset, trigger } = cursor;
  // The Enter that makes room for a child element would choose a bean.
  if (trigger === '>') return [];
  const beans = (): Item[] =>
    completeBeans(analysis, { ...site, role: 'reference', reach: 'any', expected: site.type });
  if (isPropertiesFile(path)) return beans().map((item) => ({ ...item, insert: `*${item.label}` }));
  const { element, attribute } = xmlCursorAt(analysis, path, offset) ?? {};
  const isPlainValue = attribute ? attribute.name === 'value' || isShorthand(attribute) : element?.local === 'property';
  const edit = isPlainValue && element ? referenceEditOf(path, element, attribute) : undefined;
  return edit ? beans().map((item) => ({ ...item, otherEdits: [edit] })) : [];
}

function completeLiteral(cursor: Cursor, site: SiteOf<'literal'>): Item[] {
  const conversion = builtInConversionOf(site.type);
  if (!conversion) return site.isPart || collectionsIn(site.type).length > 0 ? [] : completeAsReference(cursor, site);
  return completeWords(cursor, site);
}

export function completePlaceholders({ analysis, path }: Cursor, context: Context, closer: string): Item[] {
  return unique(placeholderKeysOf(analysis, context)).map((label) => ({
    label,
    kind: 'key',
    detail: placeholderValuesOf({ analysis, context, file: path }, label)[0]?.value,
    ...(closer && { suffix: closer.replace(/[\\$}]/g, '\\$&') }),
  }));
}

function itemsFor(cursor: Cursor, site: Site): readonly Item[] {
  const { analysis } = cursor;
  const inExpression = site.slot === EXPRESSION_SLOT ? completeInExpression(cursor, site) : undefined;
  if (inExpression) return inExpression;
  switch (site.kind) {
    case 'bean': {
      const listed = site.role === 'depends-on' ? (site.bean?.dependsOn ?? []) : [];
      const isListed = ({ label }: Item): boolean =>
        listed.some(({ text, start }) => text === label && start !== site.start);
      const wantsFactory = /&(?:amp;)?$/.test(cursor.text.slice(Math.max(0, site.start - '&amp;'.length), site.start));
      return site.role === 'declaration'
        ? []
        : completeBeans(analysis, { ...site, wantsFactory }).filter((item) => !isListed(item));
    }
    case 'property':
      return completeProperties(cursor, site);
    case 'method':
      return uniqueBy(suitableMembersOf(site), ({ name }) => name).map((member) => {
        const [signature] = member.type().nonNullable().signatures('call');
        const detail = signature ? describeSignature('', signature) : member.type().text();
        return {
          label: member.name,
          kind: signature ? 'method' : 'value',
          detail,
          documentation: prose(member.documentation()),
        };
      });
    case 'parameter':
      return completeParameters(cursor, site);
    case 'view':
      return viewNamesOf(analysis, site.context).map((label) => ({ label, kind: 'bean', detail: 'view' }));
    case 'message': {
      const entries = site.isDeclaration
        ? []
        : uniqueBy(messagesIn(analysis, site.context).entries, ({ key }) => key.text);
      return entries.map(({ key, value }) => ({ label: key.text, kind: 'key', detail: value }));
    }
    case 'file':
      return completeFiles(cursor, site);
    case 'literal':
      return completeLiteral(cursor, site);
    default:
      return [];
  }
}

export const completeSite = (cursor: Cursor, site: Site): Omit<Completions, 'start' | 'end'> =>
  site.kind === 'class'
    ? completeClasses(cursor, site)
    : { items: itemsFor(cursor, site), isIncomplete: site.kind === 'file' };
