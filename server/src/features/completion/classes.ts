import { resolveBean } from '../../resolve/beans/bean.js';
import type { SiteOf } from '../../resolve/findings.js';
import { uniqueBy } from '../../base/collections.js';
import { touches } from '../../base/text.js';
import type { NamedClass } from '../../types/classes.js';
import type { BeanClass } from '../../types/classes.js';
import type { Type } from '../../types/model.js';
import { shortPathOf } from '../descriptions.js';
import { beansOfFile } from '../graph.js';
import { prose } from '../rich-text.js';
import { innerBeansOf } from '../values.js';
import type { Completions, Cursor, Item } from './item.js';

const KINDS = { new: 'class', call: 'method', itself: 'value' } as const;
const LIBRARY_KINDS = { class: 'class', function: 'method', constant: 'value' } as const;
/** After the close ones among the classes whose types are known. */
const UNLOADED_RANK = 16;

function madeBy(target: BeanClass): Type | undefined {
  const making = target.making();
  if (making === 'call') return target.staticType().signatures('call')[0]?.returnType().awaited();
  return making === 'new' ? target.instanceType() : target.staticType();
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
  const { classes, unloaded = [], starts, isIncomplete } = analysis.types.catalog.choicesFor(typed, path);
  const suits = ({ target }: NamedClass): boolean => {
    const obstacle = target.obstacle();
    const isEnum = target.making() === 'itself' && target.staticType().declaration()?.key === target.key;
    if (obstacle === 'interface' || (isEnum && site.use === 'new')) return false;
    // A class with a private constructor is about to get its `factory-method`.
    return site.expected
      ? target.making() === 'new' && target.staticType().isAssignableTo(site.expected)
      : site.use !== 'new' || obstacle === undefined || obstacle === 'private';
  };
  const suitable = uniqueBy(classes, (named) => named.text).filter(suits);
  const wanted = slotTypeOf(cursor, site);
  const fitting = wanted?.acceptedAmong(suitable.flatMap(({ target }) => madeBy(target) ?? []));
  const fileOf = ({ home }: BeanClass): string | undefined => (home && 'file' in home ? home.file : undefined);
  const rankOf = (target: BeanClass): number => {
    const made = fitting && madeBy(target);
    const misfits = fitting !== undefined && !(made && fitting.has(made));
    return (
      8 * Number(misfits) +
      4 * Number(target.making() !== 'new') +
      2 * Number(!fileOf(target)) +
      Number(target.obstacle() === 'private')
    );
  };
  // A library's `Pool` comes before a class that only has those letters somewhere.
  const isScattered = (label: string): boolean =>
    unloaded.length > 0 && !label.toLowerCase().includes(typed.toLowerCase());
  const items = [
    ...suitable.map(({ text: label, target, isClose = true }): Item => {
      const file = fileOf(target);
      return {
        label,
        kind: KINDS[target.making()],
        detail: file && shortPathOf(analysis, file),
        documentation: prose(target.documentation()),
        rank: rankOf(target) + (isClose && !isScattered(label) ? 0 : UNLOADED_RANK + unloaded.length),
        isDeprecated: target.deprecation() !== undefined,
      };
    }),
    // Nobody can tell whether these are of the type that is expected.
    ...(site.expected ? [] : unloaded).map(({ text: label, name, kind, library }, index): Item => ({
      label,
      kind: LIBRARY_KINDS[kind],
      // Editors start a word after a dot, but not after a `#`.
      filter: `${library}.${name}`,
      detail: library,
      rank: UNLOADED_RANK + index,
    })),
    ...starts.map(({ text: label, kind, separator }): Item => ({
      label,
      kind,
      continues: true,
      rank: UNLOADED_RANK + unloaded.length,
      ...(separator && { suffix: separator }),
    })),
  ];
  return { items, isIncomplete };
}
