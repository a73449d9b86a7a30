/** Placeholders outside values: in imports, aliases and scopes, and in the names that compiling had to fix. */
import type { FixedName, VariableImport } from '../configuration.js';
import type { Workshop } from '../container/creation.js';
import type { ContextEnvironment } from './environment.js';
import { BeanError, messageOf } from '../errors.js';
import type { Slot } from '../container/registry.js';

function explaining<T>(subject: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new Error(`${subject}: ${messageOf(cause)}`, { cause });
  }
}

export function checkImports(environment: ContextEnvironment, imports: readonly VariableImport[]): void {
  for (const { text, paths, file, line, when } of imports) {
    if (!environment.selects(when)) continue;
    explaining(`Cannot import '${text}' (${file}:${line})`, () => {
      const path = environment.resolveImport(text);
      if (!paths.includes(path)) throw new Error(`it names '${path}', but only ${paths.join(', ')} can be chosen`);
    });
  }
}

function checkFixedName(environment: ContextEnvironment, { text, value, file, line, when }: FixedName): void {
  if (!environment.selects(when)) return;
  const actual = explaining(`Cannot read '${text}' (${file}:${line})`, () => environment.resolvePlaceholders(text));
  if (actual.trim() === value.trim()) return;
  throw new Error(
    `'${text}' (${file}:${line}) was '${value}' when it was compiled and is '${actual}' now ` +
      `(${environment.originsOf(text).join('; ')}). Compile again, or choose between beans with profiles`,
  );
}

function resolveScope({ environment, registry }: Workshop, slot: Slot): void {
  const { definition, state } = slot.factory ?? slot;
  const { scopeFrom } = definition;
  if (scopeFrom === undefined || state !== 'absent') return;
  try {
    const scope = environment.resolvePlaceholders(scopeFrom).trim() || 'singleton';
    if (scope !== 'singleton' && scope !== 'prototype') throw new Error(`there is no scope '${scope}'`);
    registry.define({ ...definition, scope });
  } catch (cause) {
    throw new BeanError('create', definition, cause, 'scope', environment.originsOf(scopeFrom));
  }
}

/** Once the configurers have loaded. */
export function resolveNames(workshop: Workshop, fixedNames: readonly FixedName[]): void {
  const { environment, registry } = workshop;
  for (const name of fixedNames) checkFixedName(environment, name);
  registry.resolveAliases((name) =>
    explaining(`Cannot read the alias '${name}'`, () => environment.resolvePlaceholders(name)),
  );
  for (const slot of registry.slots.values()) resolveScope(workshop, slot);
}
