/** The types that hold other values, with the types that Spring converts those values to. */
import { ancestorNamed, classNamed, erase, type ClassType, type ResolvedType } from '../classes/types.js';
import { OBJECT } from '../declarations.js';

export const COLLECTION = 'java.util.Collection';
export const MAP = 'java.util.Map';

/** A raw type's are `Object`. */
function argumentsFor(type: ResolvedType, ancestorName: string, count: number): ResolvedType[] | undefined {
  const ancestor = ancestorNamed(type, ancestorName);
  if (!ancestor?.found) return undefined;
  const object: ClassType = classNamed(ancestor.found.loader, OBJECT);
  return Array.from({ length: count }, (_, index) => ancestor.arguments[index] ?? object);
}

/** Of an array or a collection. */
export function itemTypeOf(type: ResolvedType): ResolvedType | undefined {
  const erased = erase(type);
  if (erased.kind === 'array') return erased.item;
  return argumentsFor(type, erased.name === 'java.lang.Iterable' ? erased.name : COLLECTION, 1)?.[0];
}

export function entryTypesOf(type: ResolvedType): { key: ResolvedType; value: ResolvedType } | undefined {
  const erased = erase(type);
  const isDictionary = erased.kind === 'class' && erased.name === 'java.util.Dictionary';
  const [key, value] = argumentsFor(type, isDictionary ? erased.name : MAP, 2) ?? [];
  return key && value && { key, value };
}
