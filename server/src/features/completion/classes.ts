import { simpleNameOf } from '../../model/definitions.js';
import { resolveBean } from '../../resolve/beans/bean.js';
import type { SiteOf } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import { folderOf, isSourceFile, joinPath, withoutSourceExtension } from '../../base/paths.js';
import { touches } from '../../base/text.js';
import {
  dottedPrefixOf,
  neighbourClasses,
  projectClasses,
  type NamedClass,
} from '../../languages/typescript/catalog.js';
import { parseClassName } from '../../languages/typescript/class-names.js';
import { RUNTIME_SPECIFIER } from '../../languages/typescript/config.js';
import type { Exported } from '../../languages/typescript/exported.js';
import { Fact } from '../../languages/typescript/fact.js';
import type { Type } from '../../types/model.js';
import type { ProjectTypes } from '../../languages/typescript/project-types.js';
import { isSkippedName } from '../../workspace/scan.js';
import { shortPathOf } from '../descriptions.js';
import { beansOfFile } from '../graph.js';
import { prose } from '../rich-text.js';
import { matchesLoosely } from '../navigation/symbols.js';
import { innerBeansOf } from '../values.js';
import type { Completions, Cursor, Item } from './item.js';

const MAX_MODULES = 100;
const MIN_LETTERS_FOR_RUNTIME = 3;

function completeModules({ analysis, path }: Cursor, typed: string): Item[] {
  const prefix = typed.includes('/') ? typed.slice(0, typed.lastIndexOf('/') + 1) : './';
  const { files, folders } = analysis.configuration.projectFiles.files.folder(joinPath(folderOf(path), prefix));
  return [
    ...[...folders]
      .filter((name) => !isSkippedName(name))
      .map((name): Item => ({ label: `${prefix}${name}/`, kind: 'folder', continues: true })),
    ...[...files].filter(isSourceFile).map((name): Item => ({
      label: prefix + withoutSourceExtension(name),
      kind: 'file',
      suffix: '#',
      continues: true,
    })),
  ];
}

/** The modules whose text shows a class that the typed letters may mean, the likeliest first. */
function modulesMatching(types: ProjectTypes, typed: string): string[] {
  const wanted = simpleNameOf(typed).toLowerCase();
  const distanceOf = (name: string): number => (name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2);
  const matches = [...types.config().files].flatMap((file) => {
    const prefix = dottedPrefixOf(types, file) ?? '';
    const distances = [...(types.program.textOf(file) ?? '').matchAll(/\bclass\s+([\p{L}\p{N}_$]+)/gu)].flatMap(
      ([, name = '']) => (matchesLoosely(prefix + name, typed) ? [distanceOf(name.toLowerCase())] : []),
    );
    return distances.length > 0 ? [{ file, distance: Math.min(...distances) }] : [];
  });
  return matches.toSorted((a, b) => a.distance - b.distance).map(({ file }) => file);
}

function candidatesOf(
  types: ProjectTypes,
  path: string,
  typed: string,
): { classes: NamedClass[]; isIncomplete: boolean } {
  const written = parseClassName(typed);
  if (written.form !== 'dotted')
    return { classes: written.name === undefined ? [] : neighbourClasses(types, typed, path), isIncomplete: true };
  if (written.isFramework) return { classes: neighbourClasses(types, typed, path), isIncomplete: true };
  const modules = modulesMatching(types, typed);
  const chosen = new Set(modules.slice(0, MAX_MODULES));
  const own = projectClasses(types, path, (_, file) => chosen.has(file));
  const runtime =
    typed.length >= MIN_LETTERS_FOR_RUNTIME && !typed.includes('.')
      ? neighbourClasses(types, `${RUNTIME_SPECIFIER}#`, path)
      : [];
  const beside = written.folders.length > 0 ? neighbourClasses(types, typed, path) : [];
  return {
    classes: [...own, ...beside, ...runtime.filter(({ text }) => matchesLoosely(simpleNameOf(text), typed))],
    isIncomplete: modules.length > MAX_MODULES || typed.length < MIN_LETTERS_FOR_RUNTIME || typed.includes('.'),
  };
}

/** What an inner bean must be. It only ranks, as a factory's class is not that of its bean. */
function slotTypeOf({ analysis, path, offset }: Cursor, site: SiteOf<'class'>): Type | undefined {
  if (!site.bean?.isInner || site.expected) return undefined;
  return beansOfFile(analysis, path)
    .filter(({ bean }) => touches(bean, offset))
    .flatMap((target) => innerBeansOf(resolveBean(analysis, target).bean))
    .find(({ bean }) => bean.definition === site.bean)?.type;
}

export function completeClasses(cursor: Cursor, site: SiteOf<'class'>): Omit<Completions, 'start' | 'end'> {
  const { analysis, path, offset, text } = cursor;
  const typed = text.slice(site.start, Math.max(site.start, offset));
  if (!analysis.types) return { items: [] };
  if (typed.startsWith('.') && !typed.includes('#'))
    return { items: completeModules(cursor, typed), isIncomplete: true };
  const { classes, isIncomplete } = candidatesOf(analysis.types, path, typed);
  const suits = ({ target }: NamedClass): boolean => {
    const obstacle = target.obstacle();
    if (obstacle === 'interface' || obstacle === 'not-a-class') return false;
    // A class with a private constructor is about to get its `factory-method`.
    return site.expected
      ? target.staticType().isAssignableTo(site.expected)
      : site.use === 'named' || obstacle !== 'abstract';
  };
  const suitable = uniqueBy(classes, (named) => named.text).filter(suits);
  const wanted = slotTypeOf(cursor, site);
  if (wanted) Fact.loadAll(suitable.flatMap(({ target }) => target.instanceType()?.assignabilityFact(wanted) ?? []));
  const rankOf = (target: Exported): number =>
    (wanted && !target.instanceType()?.isAssignableTo(wanted) ? 4 : 0) +
    (target.origin.module.kind === 'file' ? 0 : 2) +
    Number(target.obstacle() === 'private');
  const items = suitable.map(({ text: label, target }): Item => {
    const { module } = target.origin;
    const detail = module.kind === 'file' ? shortPathOf(analysis, module.path) : undefined;
    return {
      label,
      kind: 'class',
      detail,
      documentation: prose(target.documentation()),
      rank: rankOf(target),
      isDeprecated: target.deprecation() !== undefined,
    };
  });
  return { items, isIncomplete };
}
