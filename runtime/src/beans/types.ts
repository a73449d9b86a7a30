/** Questions about described types. */
import type { Class, ObjectDescription, ObjectType, TypeDescriptions, ValueType } from './descriptions.js';

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

export const isNullish = (value: unknown): value is null | undefined => value === undefined || value === null;

/** The type as messages and message codes spell it. */
export function typeName(type: ValueType): string {
  switch (type.kind) {
    case 'value':
      return type.name;
    case 'object':
      return type.name.slice(type.name.lastIndexOf('.') + 1);
    case 'array':
      return `${typeName(type.element)}[]`;
    case 'set':
      return `Set<${typeName(type.element)}>`;
    case 'map':
      return `Map<string, ${typeName(type.element)}>`;
    case 'record':
      return `Record<string, ${typeName(type.element)}>`;
  }
}

export const isClass = <T>(value: T | Class<T>): value is Class<T> => typeof value === 'function';

/** The type of a class, or of an object's nearest described class. */
export function typeOfTarget(types: TypeDescriptions, target: object): ObjectType {
  const own = isClass(target) ? target : (Reflect.getPrototypeOf(target)?.constructor ?? Object);
  for (let current: object | null = own; current; current = isClass(target) ? null : Reflect.getPrototypeOf(current)) {
    const described = types.byClass(current);
    if (described) return described;
  }
  throw new TypeError(
    `The class ${own.name} has no type description. Name it in a bean file, as a bean's class or as a value ` +
      "such as 'commandClass', run 'beanlens compile', and pass that context's types.",
  );
}

export function descriptionOf(types: TypeDescriptions, type: ValueType): ObjectDescription | undefined {
  return type.kind === 'object' ? types.byName(type.name) : undefined;
}
