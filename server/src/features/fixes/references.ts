/** Fixes for text that should be a reference, and for references that lead nowhere. */
import { applyEdits, modify } from 'jsonc-parser';
import { namesBean } from '../../checks/rules/injections.js';
import { findOutOfSight } from '../../checks/rules/references.js';
import type { Analysis } from '../../resolve/analysis.js';
import type { SiteOf } from '../../resolve/findings.js';
import { lineBreakOf } from '../../base/lines.js';
import { folderOf, fileNameOf, joinPath, relativePath } from '../../base/paths.js';
import { escapePropertiesKey } from '../../syntax/properties.js';
import { touches } from '../../base/text.js';
import { skipSpace } from '../../syntax/xml-tags.js';
import { attributeOf, escapeXml } from '../../syntax/xml-tree.js';
import { isPropertiesFile } from '../../workspace/documents.js';
import { SETTINGS_FILE } from '../../workspace/project.js';
import { insertion, type Edit } from '../edits.js';
import { referenceEditOf } from '../navigation/reference-edit.js';
import { textOf } from '../sites.js';
import { xmlCursorAt } from '../xml-cursor.js';
import { appendLine, insertAfter, insertBefore, tagLike, type Fix, type Fixer } from './fix.js';

const MAX_CLASSES_OFFERED = 3;

function referenceEdit(analysis: Analysis, file: string, offset: number, name: string): Edit | undefined {
  if (isPropertiesFile(file)) {
    const entry = analysis.configuration.projectFiles
      .document(file)
      ?.properties()
      .entries.find(({ value }) => touches(value, offset));
    return entry && insertion(file, entry.key.end, '(ref)');
  }
  const { element, attribute } = xmlCursorAt(analysis, file, offset) ?? {};
  if (!element) return undefined;
  if (element.local === 'value' && !attribute)
    return {
      file,
      start: element.start,
      end: element.end,
      text: `<${tagLike(element, 'ref')} bean="${escapeXml(name)}"/>`,
    };
  return referenceEditOf(file, element, attribute);
}

export const makeReference: Fixer = (analysis, { cause, file }) => {
  const injection = cause?.from === 'injection' ? cause.injection : undefined;
  if (injection?.kind !== 'text' || !namesBean(injection)) return [];
  const name = injection.text.text.trim();
  const edit = referenceEdit(analysis, file, injection.start, name);
  return edit ? [{ title: `Refer to the bean '${name}'`, edits: [edit], isPreferred: true }] : [];
};

function classesThatFit({ types }: Analysis, { expected, file }: SiteOf<'bean'>): string[] {
  const wanted = expected?.nonNullable();
  const name = wanted?.declaration()?.name;
  if (!types || !wanted || name === undefined) return [];
  const fitting = types.catalog
    .implementing(name, file)
    .filter(({ target }) => !target.obstacle() && target.instanceType()?.isAssignableTo(wanted));
  const exact = fitting.filter(({ target }) => target.key === wanted.declaration()?.key);
  return (exact.length > 0 ? exact : fitting).slice(0, MAX_CLASSES_OFFERED).map(({ text }) => text);
}

function beanAsKey(analysis: Analysis, { file, name }: SiteOf<'bean'>, className: string | undefined): Edit {
  const isBare = /\.(?:class|parent)[ \t]*[=:]/.test(textOf(analysis, file));
  const tail = className === undefined ? '(abstract)=true' : `${isBare ? 'class' : '(class)'}=${className}`;
  return appendLine(analysis, file, `${escapePropertiesKey(name)}.${tail}`);
}

function beanAsElement(analysis: Analysis, site: SiteOf<'bean'>, className: string | undefined): Edit | undefined {
  let holder = xmlCursorAt(analysis, site.file, site.start)?.element;
  while (holder?.parent?.parent && holder.parent.local !== 'beans') holder = holder.parent;
  if (!holder) return undefined;
  const naming = holder.local === 'bean' && attributeOf(holder, 'name') && !attributeOf(holder, 'id') ? 'name' : 'id';
  const origin = className === undefined ? 'abstract="true"' : `class="${escapeXml(className)}"`;
  const markup = `<${tagLike(holder.parent ?? holder, 'bean')} ${naming}="${escapeXml(site.name)}" ${origin}/>`;
  return insertAfter(analysis, site.file, holder, markup);
}

function createBean(analysis: Analysis, site: SiteOf<'bean'>): Fix[] {
  const classes = classesThatFit(analysis, site);
  // A parent needs no class; for any other bean the user fills it in.
  const choices = classes.length > 0 ? classes : [site.role === 'parent' ? undefined : ''];
  return choices.flatMap((className) => {
    const edit = (isPropertiesFile(site.file) ? beanAsKey : beanAsElement)(analysis, site, className);
    const title = `Create the bean '${site.name}'${className ? ` of class ${className}` : ''}`;
    return edit ? [{ title, edits: [edit] }] : [];
  });
}

function importFile(analysis: Analysis, site: SiteOf<'bean'>): Fix[] {
  const { file } = site;
  const hidden = findOutOfSight(analysis, site);
  const root = xmlCursorAt(analysis, file, site.start)?.tree.roots[0];
  if (!hidden?.isInProject || root?.local !== 'beans') return [];
  const resource = relativePath(folderOf(file), hidden.target.bean.file);
  const markup = `<${tagLike(root, 'import')} resource="${escapeXml(resource)}"/>`;
  const last = root.children.findLast(({ local }) => local === 'description' || local === 'import');
  // Before the first bean's comment, not between the two.
  const edit = last
    ? insertAfter(analysis, file, last, markup)
    : insertBefore(analysis, file, skipSpace(textOf(analysis, file), root.tagEnd), markup);
  return [{ title: `Import ${fileNameOf(resource)}`, edits: [edit], isPreferred: true }];
}

function declareExternal(analysis: Analysis, { name, role }: SiteOf<'bean'>): Fix[] {
  const { root, settingsFile, settings } = analysis.configuration.projectFiles.project;
  if (!analysis.conventions.isCompiled || role === 'parent' || settings.problems.length > 0) return [];
  const text = settingsFile === undefined ? '' : textOf(analysis, settingsFile);
  const source = text.trim() === '' ? '{}\n' : text;
  const formattingOptions = { insertSpaces: !/^\t/m.test(text), tabSize: 2, eol: lineBreakOf(text) };
  const updated = applyEdits(
    source,
    modify(source, ['externalBeans', -1], name, { formattingOptions, isArrayInsertion: true }),
  );
  const edit = {
    file: settingsFile ?? joinPath(root, SETTINGS_FILE),
    start: 0,
    end: text.length,
    text: updated,
    createsFile: settingsFile === undefined,
  };
  return [{ title: `Declare '${name}' as registered in code (${SETTINGS_FILE})`, edits: [edit] }];
}

export const supplyBean: Fixer = (analysis, { cause }) => {
  const site = cause?.from === 'site' ? cause.site : undefined;
  return site?.kind === 'bean'
    ? [...importFile(analysis, site), ...createBean(analysis, site), ...declareExternal(analysis, site)]
    : [];
};
