/** Finds the user's editors. None is ever run. */
import { simpleNameOf } from '../../model/definitions.js';
import { cached } from '../../base/collections.js';
import type { Type } from '../../types/model.js';
import { visibleBeansOf, type Target } from '../../contexts/bean-lookup.js';
import type { Context } from '../../contexts/context.js';
import { keyMemos, scopeOf, type Analysis } from '../analysis.js';
import { declaredTypeOfBean } from '../beans/bean-types.js';
import { resolveClass } from '../beans/classes.js';
import { conversionWith, type Conversion, type CustomEditor } from './conversions.js';
import { mergedOf } from '../inheritance.js';
import { typeServedBy } from '../../types/shapes.js';

interface Offer {
  readonly editor: CustomEditor;
  readonly serves: Type;
}

interface Offers {
  readonly offers: readonly Offer[];
  readonly hasUnknownEditor: boolean;
  readonly conversions: Map<Type, Conversion | undefined>;
}

const offerOf = (editor: CustomEditor, type: Type | undefined): Offer[] => {
  const serves = typeServedBy(type);
  return serves && !serves.isAny ? [{ editor, serves }] : [];
};

/** Assignability alone would let an editor of one class serve every class that looks alike. */
function isSameType(made: Type, wanted: Type): boolean {
  const [from, to] = [made.shape(), wanted.shape()];
  if (from.kind !== to.kind) return false;
  if ('item' in from && 'item' in to) return isSameType(from.item, to.item);
  const declared = wanted.declaration();
  if (declared?.isClass) return declared.key === made.declaration()?.key && made.isAssignableTo(wanted);
  return (
    made.isAssignableTo(wanted) &&
    ((to.kind === 'object' && wanted.members().length > 0) || wanted.isAssignableTo(made))
  );
}

function entriesOf(analysis: Analysis, configurer: Target): Offer[] {
  const property = mergedOf(analysis, configurer).properties.find(({ path }) => path.text === 'customEditors');
  if (!property || !('entries' in property.value)) return [];
  const scope = scopeOf(analysis, configurer.context, property.file, configurer.bean);
  return property.value.entries.flatMap(({ key, value }) => {
    if (value.kind === 'bean') {
      const editor = {
        kind: 'entry',
        configurer,
        key: key.kind === 'text' ? key.text.text : '',
        bean: value.bean,
      } as const;
      return offerOf(editor, declaredTypeOfBean(analysis, { bean: value.bean, context: configurer.context }).exposed);
    }
    const found = value.kind === 'text' ? resolveClass(scope, value.text, 'new') : undefined;
    return found ? offerOf({ kind: 'class', class: found }, found.instanceType()) : [];
  });
}

function findOffers(analysis: Analysis, context: Context): Offers {
  const offers: Offer[] = [];
  let hasUnknownEditor = false;
  // Reading `types` ties the conversions kept here to every source, as an editor may be written in any.
  for (const target of analysis.types ? visibleBeansOf(context) : []) {
    const { className, isAbstract } = mergedOf(analysis, target);
    if (isAbstract) continue;
    const name = simpleNameOf(className?.text ?? '');
    const { exposed } = declaredTypeOfBean(analysis, target);
    hasUnknownEditor ||= !exposed && name.endsWith('Editor');
    offers.push(
      ...(name === 'CustomEditorConfigurer' ? entriesOf(analysis, target) : offerOf({ kind: 'bean', target }, exposed)),
    );
  }
  return { offers, hasUnknownEditor, conversions: new Map() };
}

const knownOffers = keyMemos<Context, Offers>();

/** The type of a factory bean may need a conversion, which then has to do without the editors that are being looked for. */
function offersIn(analysis: Analysis, context: Context): Offers {
  const memo = knownOffers(analysis, context);
  if (memo.state === 'computing') return { offers: [], hasUnknownEditor: true, conversions: new Map() };
  return memo.get(() => findOffers(analysis, context));
}

/** The editor for a type in a context, custom ones first. It needs the class of every bean in sight. */
export function conversionOf(analysis: Analysis, context: Context, type: Type): Conversion | undefined {
  if (type.editor()) return conversionWith(type);
  const { offers, conversions } = offersIn(analysis, context);
  const findCustom = (wanted: Type): CustomEditor | undefined =>
    offers.find(({ serves }) => isSameType(serves, wanted))?.editor ?? analysis.types?.editorFor(wanted);
  return cached(conversions, type, () => conversionWith(type, findCustom));
}

/** A bean that is named like an editor has no known type, so it may serve anything. */
export const mayHaveUnknownEditor = (analysis: Analysis, context: Context): boolean =>
  offersIn(analysis, context).hasUnknownEditor;
