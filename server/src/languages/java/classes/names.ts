/** What a name that is written in a class stands for, by the scoping rules of the Java language. */
import { cached, reachable } from '../../../base/collections.js';
import { lastNameOf, qualify, simpleNameOf, type NamedType, type SourceFile } from '../declarations.js';
import type { JavaClass, Loader } from './java-class.js';

/** A class that cannot be seen still has its name, which is its full one if the source tells. */
export interface Resolved {
  readonly name: string;
  readonly found: JavaClass | undefined;
}

const resolved = (found: JavaClass): Resolved => ({ name: found.declaration.name, found });
const resolvedNames = new WeakMap<JavaClass, Map<string, Resolved>>();
const supertypes = new WeakMap<JavaClass, readonly Resolved[]>();
const ancestries = new WeakMap<JavaClass, readonly JavaClass[]>();

export function outerOf({ declaration: { outerName }, loader }: JavaClass): JavaClass | undefined {
  return outerName === undefined ? undefined : loader.find(outerName);
}

export const writtenSupertypesOf = ({ declaration: { superclass, interfaces } }: JavaClass): readonly NamedType[] =>
  superclass ? [superclass, ...interfaces] : interfaces;

/** In the order of `writtenSupertypesOf`. The class's own members are not in scope there. */
export function supertypesOf(own: JavaClass): readonly Resolved[] {
  return cached(supertypes, own, () => {
    // A class that extends itself, as one may while it is typed, comes back here.
    supertypes.set(own, []);
    return writtenSupertypesOf(own).map(({ name }) => resolveFrom(own, outerOf(own), name));
  });
}

/** The class and all that it inherits from, as far as they can be seen. */
export const ancestryOf = (own: JavaClass): readonly JavaClass[] =>
  cached(ancestries, own, () => [...reachable([own], (one) => supertypesOf(one).flatMap(({ found }) => found ?? []))]);

function memberClassOf(owner: JavaClass, name: string): JavaClass | undefined {
  const holder = ancestryOf(owner).find(({ declaration }) => declaration.memberClasses.includes(name));
  return holder?.loader.find(`${holder.declaration.name}$${name}`);
}

function resolveMembers(outer: Resolved, names: readonly string[]): Resolved {
  return names.reduce((owner, name) => {
    const found = owner.found && memberClassOf(owner.found, name);
    return found ? resolved(found) : { name: `${owner.name}$${name}`, found };
  }, outer);
}

/** A full name with dots, such as `java.util.Map.Entry`. */
export function resolveQualified(loader: Loader, name: string): Resolved {
  const parts = name.split('.');
  const capital = parts.findIndex((part) => /^\p{Lu}/u.test(part));
  const count = capital < 0 ? parts.length : capital + 1;
  const topName = parts.slice(0, count).join('.');
  const top = loader.find(topName);
  // A package's name may start with a capital too.
  const whole = top || count === parts.length ? undefined : loader.find(name);
  return whole ? resolved(whole) : resolveMembers({ name: topName, found: top }, parts.slice(count));
}

function resolveImported(
  { imports, packageName, classes }: SourceFile,
  loader: Loader,
  name: string,
): Resolved | undefined {
  const singles = imports.filter((one) => !one.isWildcard && one.name.endsWith(name) && lastNameOf(one.name) === name);
  const single = singles.find(({ isStatic }) => !isStatic) ?? singles[0];
  if (single) return resolveQualified(loader, single.name);
  const neighbour = qualify(packageName, name);
  let found = classes.some((one) => one.name === neighbour) ? loader.find(neighbour) : loader.findSource(neighbour);
  found ??= loader.findInPlace(`java.lang.${name}`);
  for (const one of imports) {
    if (found || !one.isWildcard) continue;
    const isClass = one.isStatic || /^\p{Lu}/u.test(lastNameOf(one.name));
    found = isClass ? resolveQualified(loader, `${one.name}.${name}`).found : loader.findInPlace(`${one.name}.${name}`);
  }
  // A name in lower case is nearly always a package's, and not worth the search.
  if (/^\p{Lu}/u.test(name)) found ??= loader.find(neighbour);
  return found && resolved(found);
}

function resolveFrom(own: JavaClass, innermost: JavaClass | undefined, written: string): Resolved {
  const { source, loader } = own;
  if (!source) return { name: written, found: loader.find(written) };
  const [first = '', ...members] = written.split('.');
  for (let scope = innermost; scope; scope = outerOf(scope)) {
    const found = simpleNameOf(scope.declaration) === first ? scope : memberClassOf(scope, first);
    if (found) return resolveMembers(resolved(found), members);
  }
  const imported = resolveImported(source, loader, first);
  if (imported) return resolveMembers(imported, members);
  if (members.length > 0 && !/^\p{Lu}/u.test(first)) return resolveQualified(loader, written);
  return resolveMembers({ name: first, found: undefined }, members);
}

/** A name inside the body of a class, or on its annotations. */
export const resolveName = (own: JavaClass, written: string): Resolved =>
  cached(
    cached(resolvedNames, own, () => new Map<string, Resolved>()),
    written,
    () => resolveFrom(own, own, written),
  );

/** Whether a written name may stand for this class, which need not be in sight. It opens no library. */
export function mayName({ source }: JavaClass, written: string, fullName: string): boolean {
  if (written === fullName) return true;
  if (!source || written !== lastNameOf(fullName)) return false;
  const single = source.imports.find(({ name, isWildcard }) => !isWildcard && lastNameOf(name) === written);
  const packages = [
    source.packageName,
    'java.lang',
    ...source.imports.filter(({ isWildcard }) => isWildcard).map(({ name }) => name),
  ];
  return single ? single.name === fullName : packages.some((name) => qualify(name, written) === fullName);
}
