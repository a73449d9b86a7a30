/** Whether Spring can put an object of one type where another is declared. */
import { allMethodsOf } from '../classes/members.js';
import { sightOf } from '../classes/sight.js';
import {
  ancestorNamed,
  ancestorsOf,
  boxNameOf,
  erase,
  erasedNameOf,
  isInterface,
  type ClassType,
  type Erased,
  type ResolvedType,
} from '../classes/types.js';
import { lastNameOf, OBJECT, STRING } from '../declarations.js';
import { entryTypesOf, itemTypeOf } from './containers.js';
import { editorOf } from './editors.js';
import { SCALARS } from './scalars.js';

/** What is known of an object. Unless it is exact, its class may be any below `type`. */
export interface Offer {
  readonly type: ResolvedType;
  readonly isExact: boolean;
}

/** A collection may hold its own kind. */
const MAX_DEPTH = 4;
const ABOVE_ARRAYS = [OBJECT, 'java.lang.Cloneable', 'java.io.Serializable'];
const MAY_BE_TEXT = [STRING, `${STRING}[]`, 'java.lang.CharSequence', 'java.lang.Comparable'];
const ABOVE_PRIMITIVES = [OBJECT, 'java.lang.Number', 'java.lang.Comparable', 'java.io.Serializable'];

const boxedNameOf = (type: Erased): string => (type.kind === 'primitive' ? boxNameOf(type.name) : erasedNameOf(type));
const isNumber = (type: Erased): boolean =>
  SCALARS.has(boxedNameOf(type)) && !/\.(?:Boolean|Character)$/.test(boxedNameOf(type));
const vendorOf = (name: string): string => name.split('.', 2).join('.');

/** A class that cannot be seen may be known by its simple name only. */
const isSameClass = (a: ClassType, b: ClassType): boolean =>
  a.name === b.name || (!a.found && !b.found && (a.name === lastNameOf(b.name) || b.name === lastNameOf(a.name)));

/** By what can be seen, and with type arguments erased. */
export function isSubtype(actual: ResolvedType, wanted: ResolvedType): boolean {
  const [from, to] = [erase(actual), erase(wanted)];
  if (from.kind === 'array')
    return to.kind === 'array' ? isSubtype(from.item, to.item) : ABOVE_ARRAYS.includes(to.name);
  if (to.kind === 'array') return false;
  if (from.kind === 'primitive' || to.kind === 'primitive')
    return boxedNameOf(from) === boxedNameOf(to) || ABOVE_PRIMITIVES.includes(to.name);
  return to.name === OBJECT || ancestorsOf(from).some((ancestor) => isSameClass(ancestor, to));
}

/** As autowiring has it, where a type argument tells two beans apart. */
export function isCandidateFor(actual: ResolvedType, wanted: ResolvedType): boolean {
  const to = erase(wanted);
  const given = to.kind === 'class' ? (ancestorNamed(actual, to.name)?.arguments ?? []) : [];
  const agrees = (own: ResolvedType, index: number): boolean => {
    const other = to.kind === 'class' ? to.arguments[index] : undefined;
    if (!other || own.kind === 'bounded') return true;
    return other.kind === 'bounded' ? isSubtype(own, other) : erasedNameOf(own) === erasedNameOf(other);
  };
  return isSubtype(actual, wanted) && given.every(agrees);
}

/** Spring takes a raw or open type only if no other fits. */
export function fixesArgumentsOf(actual: ResolvedType, wanted: ResolvedType): boolean {
  const to = erase(wanted);
  if (to.kind !== 'class') return true;
  const given = ancestorNamed(actual, to.name)?.arguments ?? [];
  return to.arguments.every(
    ({ kind }, index) => kind === 'bounded' || (given[index] ?? { kind: 'bounded' }).kind !== 'bounded',
  );
}

/** Whether what is out of sight might make it one, or make it a factory of one. */
function mayBeUnseen(from: ClassType, to: Erased): boolean {
  const sight = sightOf(from);
  if (sight !== 'classes') return sight !== 'whole';
  if (allMethodsOf(from, ({ name }) => name === 'getObject').length > 0) return true;
  if (to.kind !== 'class' || (to.found && !isInterface(to))) return false;
  // Another vendor's interface cannot extend one of the workspace's own.
  const isForeign = ({ name, found }: ClassType): boolean =>
    found?.isSure === true || (name.includes('.') && vendorOf(name) !== vendorOf(to.name));
  return !to.found?.source || to.found.path === undefined || !ancestorsOf(from).every(isForeign);
}

function mayBeBelow(from: ClassType, to: Erased): boolean {
  if (from.found?.declaration.isFinal) return false;
  if (isSubtype(to, from) || (to.kind === 'class' && !to.found)) return true;
  return (
    to.kind === 'class' &&
    (isInterface(to) || sightOf(to) !== 'whole' || (isInterface(from) && !to.found?.declaration.isFinal))
  );
}

function converts(offer: Offer, from: Erased, to: Erased, depth: number): boolean {
  const takesText = (): boolean => editorOf(to) !== undefined;
  if (MAY_BE_TEXT.includes(erasedNameOf(from))) return takesText() || itemTypeOf(to) !== undefined;
  if (SCALARS.has(boxedNameOf(from)) && (erasedNameOf(to) === STRING || (isNumber(from) && isNumber(to)))) return true;
  const item = itemTypeOf(to);
  if (item) return itemTypeOf(from) !== undefined || (depth < MAX_DEPTH && mayInject(offer, item, depth + 1));
  return entryTypesOf(to) !== undefined && entryTypesOf(from) !== undefined;
}

/** False only where it is proven that Spring cannot. */
export function mayInject(offer: Offer, wanted: ResolvedType, depth = 0): boolean {
  const [from, to] = [erase(offer.type), erase(wanted)];
  if (isSubtype(from, to) || (to.kind === 'class' && to.found?.isSure === false)) return true;
  if (to.kind === 'class' && to.name === 'java.util.Optional') return true;
  if (from.kind === 'class' && !SCALARS.has(from.name) && from.name !== STRING) {
    if (mayBeUnseen(from, to) || (!offer.isExact && mayBeBelow(from, to))) return true;
    // What cannot be seen may be a collection or a map of its own kind.
    if (to.kind === 'class' && !to.found && (itemTypeOf(from) ?? entryTypesOf(from))) return true;
  }
  return converts(offer, from, to, depth);
}
