/** The calls that annotations ask for: of a component's constructor, and of a `@Bean` method. */
import { originalOf, type BeanDefinition } from '../../model/definitions.js';
import { placeOf } from '../../base/text.js';
import { profileKeyOf } from '../../contexts/bean-lookup.js';
import { presenceOf } from '../../contexts/claims.js';
import type { Context } from '../../contexts/context.js';
import type { InjectedCall, InjectionPoint } from '../../types/components.js';
import { addFault, type Scope } from '../analysis.js';
import { isWirable } from '../beans/autowire.js';
import { factoryOf } from '../beans/bean-types.js';
import { resolveClass } from '../beans/classes.js';
import { isEager } from '../beans/construction.js';
import { optionsOf, optionTypesOf } from '../beans/options.js';
import { noFindings } from '../findings.js';
import type { Merged } from '../inheritance.js';
import type { Construction, ResolvedArgument, ResolvedEntry, ResolvedValue } from '../resolved.js';
import { resolvePoint, type Holder } from './points.js';

const UNKNOWN: Construction = { kind: 'unknown', arguments: [] };

/** No text names a component's class or method, so there is nothing to complete, or to rename along with it. */
const quietly = (scope: Scope): Scope => ({ ...scope, findings: noFindings() });

/** A destructured parameter that no bean fits as a whole is filled key by key. */
function byKeys(holder: Holder, point: InjectionPoint): ResolvedValue | undefined {
  const { scope } = holder;
  const { parameter, name, qualifier, value, type } = point;
  const [owner] = parameter?.isDestructured && type && !qualifier && !value ? optionTypesOf(parameter) : [];
  const whole = (): ResolvedValue | undefined => resolvePoint({ ...holder, scope: quietly(scope) }, point);
  if (!owner || (isWirable(owner) && whole()?.kind === 'reference')) return undefined;
  const place = placeOf(scope.file, name);
  const entries = optionsOf(owner).flatMap((option): ResolvedEntry[] => {
    const text = { ...name, text: option.name };
    const own = { ...point, name: text, type: option.type, isOptional: option.isOptional };
    const given = resolvePoint({ ...holder, scope: { ...scope, slot: `option '${option.name}'` } }, own);
    const key = { ...place, kind: 'text', type: undefined, text, expanded: option.name } as const;
    return given ? [{ key, value: given }] : [];
  });
  return { ...place, kind: 'entries', as: 'object', type: owner, entries };
}

function resolveArguments(outer: Holder, { file, points }: InjectedCall): ResolvedArgument[] {
  const resolved = points.map((point): ResolvedArgument => {
    const holder = { ...outer, scope: { ...outer.scope, file, slot: `parameter '${point.name.text}'` } };
    const { parameter } = point;
    const value = byKeys(holder, point) ?? resolvePoint(holder, point);
    return { parameter, value, place: undefined, isNamed: false, isSpread: parameter?.isRest === true };
  });
  return resolved.slice(0, resolved.findLastIndex(({ value, parameter }) => value ?? !parameter?.isOptional) + 1);
}

/** A bean file that defines a component's name takes over, and the component is never made. */
export function isOverridden(context: Context, bean: BeanDefinition): boolean {
  if (!bean.origin) return false;
  const importsIt = (other: BeanDefinition): boolean =>
    !other.origin && other.profiles.length === 0 && context.closureOf(other.file).has(bean.file);
  return (
    presenceOf(context, bean) === undefined ||
    (context.kind === 'loose' && context.beansNamed(bean.name).some(importsIt))
  );
}

/** Spring refuses two components of one name. */
function reportNamesake(scope: Scope, bean: BeanDefinition): void {
  const { context } = scope;
  const isSureClass = ({ origin }: BeanDefinition): boolean =>
    origin !== undefined && !origin.method && !origin.isConditional;
  const namesakes = isSureClass(bean) ? context.beansNamed(bean.name) : [];
  const first = namesakes
    .slice(0, namesakes.indexOf(originalOf(bean)))
    .find(
      (other) =>
        isSureClass(other) &&
        (context.kind !== 'loose' || context.closureOf(bean.file).has(other.file)) &&
        (profileKeyOf(context, bean) === profileKeyOf(context, other) ||
          [bean, other].some((one) => profileKeyOf(context, one) === '')),
    );
  if (first) addFault(scope, bean.names[0] ?? bean.anchor, { kind: 'namesake', first: { bean: first, context } });
}

function byMethod(holder: Holder, merged: Merged): Construction {
  const { scope, bean } = holder;
  const method = bean.origin?.method;
  const factory = factoryOf(quietly(scope), merged);
  const call = method && factory.owner && scope.analysis.components?.callOf(factory.owner, method);
  if (!call) return UNKNOWN;
  const made = { method: method.declared.text, isAsync: call.isAsync, arguments: resolveArguments(holder, call) };
  if (call.isAsync && !isEager(bean, merged)) addFault(scope, bean.anchor, { kind: 'late-async', method: made.method });
  if (factory.reference) return { kind: 'instance', factory: factory.reference, ...made };
  return factory.class ? { kind: 'static', class: factory.class, ...made } : UNKNOWN;
}

/** `undefined` where the definition alone says how the bean is made. `isBound`: placeholder values fill the constructor. */
export function resolveAnnotatedConstruction(
  holder: Holder,
  merged: Merged,
  isBound: boolean,
): Construction | undefined {
  const { scope, bean } = holder;
  const { analysis, context } = scope;
  const { className } = merged;
  if (bean.origin) reportNamesake(scope, bean);
  if (isOverridden(context, bean)) return UNKNOWN;
  if (bean.origin?.method) return byMethod(holder, merged);
  const isPlain =
    merged.arguments.length === 0 && !merged.factoryMethod && !merged.factoryBean && !merged.definitionClass;
  const isWhole = !merged.isAbstract && !merged.isIncomplete && !merged.isDecorated;
  if (!className || !(bean.origin ?? (context.appliesAnnotations && isPlain && isWhole))) return undefined;
  const found = resolveClass({ ...quietly(scope), file: className.file }, className, 'named');
  if (!found || found.making() !== 'new') return bean.origin && UNKNOWN;
  const call = isBound ? undefined : analysis.components?.constructorOf(found, bean.origin !== undefined);
  if (!bean.origin && (!(call ?? isBound) || found.obstacle())) return undefined;
  if (!bean.origin) resolveClass({ ...scope, file: className.file }, className, bean.className ? 'new' : 'named');
  if (found.obstacle()) {
    addFault(scope, bean.anchor, { kind: 'inherited-class', class: found });
    return UNKNOWN;
  }
  return { kind: 'new', class: found, arguments: call ? resolveArguments(holder, call) : [] };
}
