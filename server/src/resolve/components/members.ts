/** What annotations set on a bean once it is made. */
import type { BeanDefinition } from '../../model/definitions.js';
import { allBeansOf } from '../../model/inner-beans.js';
import { addTo, NONE } from '../../base/collections.js';
import { encloses, placeOf } from '../../base/text.js';
import type { Target } from '../../contexts/bean-lookup.js';
import type { Context } from '../../contexts/context.js';
import type { InjectedMember, Wiring } from '../../types/components.js';
import type { Type } from '../../types/model.js';
import { addFault, remembered, type Analysis } from '../analysis.js';
import { typeBeans, typeOfBean } from '../beans/bean-types.js';
import { isAsync, signaturesOf } from '../beans/classes.js';
import { isEager } from '../beans/construction.js';
import { mergedOf, type Merged } from '../inheritance.js';
import type { Assignment } from '../resolved.js';
import { resolveBinding } from './binding.js';
import { resolvePoint, type Holder } from './points.js';

export function wiringOf(analysis: Analysis, target: Target): Wiring | undefined {
  const { bean, context } = target;
  if (!context.appliesAnnotations || bean.value || mergedOf(analysis, target).isAbstract) return undefined;
  const type = typeOfBean(analysis, target).raw?.nonNullable();
  const wiring = type && analysis.components?.wiringOf(type);
  const prefix = bean.origin?.method?.prefix;
  const nothing = { members: NONE, mentioned: NONE, postConstruct: NONE, preDestroy: NONE, files: NONE };
  return prefix ? { ...(wiring ?? nothing), binding: { file: bean.file, prefix, constructs: false } } : wiring;
}

/** The name by which a bean file would set it. */
export const propertyNameOf = ({ language }: Analysis, { kind, name }: InjectedMember): string =>
  (kind === 'method' ? language.propertyOfAccessor(name.text) : undefined) ?? name.text;

function resolveMember(outer: Holder, member: InjectedMember): Assignment[] {
  const { file, name, kind, points, isRestricted } = member;
  const values = points.map((point) => {
    const slot = kind === 'method' ? `parameter '${point.name.text}' of ${name.text}()` : `field '${name.text}'`;
    return resolvePoint({ ...outer, scope: { ...outer.scope, file, slot } }, point);
  });
  // A method is called only if all that it needs is there.
  const items = values.filter((value) => value !== undefined);
  const isComplete = values.every(
    (value, index) => value ?? (index >= items.length && points[index]?.parameter?.isOptional),
  );
  const [first] = items;
  if (!isComplete || (!first && points.length > 0)) return [];
  const isSingle = first !== undefined && items.length === 1;
  const list = {
    ...placeOf(file, name),
    type: undefined,
    kind: 'items',
    as: 'array',
    items,
    dropsRepeats: false,
  } as const;
  const assignment: Assignment = {
    property: undefined,
    path: propertyNameOf(outer.scope.analysis, member),
    steps: [
      { kind: 'property', name: name.text, method: kind === 'method' ? name.text : undefined, mayBeEmpty: false },
    ],
    value: isSingle ? first : list,
    isSpread: !isSingle || points[0]?.parameter?.isRest === true,
    access: kind === 'readonly field' ? 'readonly' : isRestricted ? 'restricted' : undefined,
  };
  return [assignment];
}

/** What the definition sets itself is left to it. */
export function resolveMembers(holder: Holder, merged: Merged, owner: Type, wiring: Wiring): Assignment[] {
  const { scope, bean } = holder;
  for (const { file, name } of isEager(bean, merged) ? NONE : wiring.postConstruct) {
    const method = owner.member(name.text);
    if (method && isAsync(signaturesOf(method)[0]))
      addFault({ ...scope, file }, name, { kind: 'late-async', method: name.text });
  }
  if (wiring.binding) resolveBinding(holder, owner, wiring.binding);
  return wiring.members
    .filter((member) => !merged.properties.some(({ path }) => path.text === propertyNameOf(scope.analysis, member)))
    .flatMap((member) => resolveMember(holder, member));
}

/** By source file, the top-level beans that are defined elsewhere and have injection points in it. */
export const injectedBeansOf = remembered((analysis, context: Context): ReadonlyMap<string, readonly Target[]> => {
  const byFile = new Map<string, Target[]>();
  const files = context.appliesAnnotations ? context.files : NONE;
  typeBeans(
    analysis,
    files.flatMap(allBeansOf).map((bean) => ({ bean, context })),
  );
  for (const file of files) {
    const topOf = (bean: BeanDefinition): BeanDefinition | undefined =>
      bean.isInner ? file.beans.find((top) => encloses(top, bean)) : bean;
    for (const bean of allBeansOf(file)) {
      for (const path of wiringOf(analysis, { bean, context })?.files ?? NONE) {
        const top = path === file.path ? undefined : topOf(bean);
        if (top) addTo(byFile, path, { bean: top, context });
      }
    }
  }
  return byFile;
});

/** The beans of other files whose findings may lie in this source. */
export const beansInjectedIn = (analysis: Analysis, path: string): Target[] =>
  analysis.language.isSource(path)
    ? analysis.configuration.contexts.flatMap((context) => injectedBeansOf(analysis, context).get(path) ?? [])
    : [];
