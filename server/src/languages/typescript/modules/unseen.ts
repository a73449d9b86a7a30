/** Why a class that may well exist cannot be seen, and what would help. */
import { builtinModules, isBuiltin } from 'node:module';
import { nearest } from '../../../base/nearest.js';
import { foldersUpFrom } from '../../../base/paths.js';
import type { ClassLookup } from '../../../types/classes.js';
import type { Program } from '../compiler/program.js';
import {
  dependenciesOf,
  entryPointsOf,
  findInstalled,
  manifestIn,
  packageNameOf,
  usesPlugAndPlay,
  type Json,
} from '../config/packages.js';
import { typesPackageOf } from '../packages/typings.js';

const unseen = (reason: string, advice: string): ClassLookup => ({ kind: 'unknowable', reason, advice });

const ADD_NODE_TYPES = "Install @types/node, and list 'node' if the tsconfig has 'types'.";

export const PLUG_AND_PLAY_ADVICE = "Set 'nodeLinker: node-modules' in .yarnrc.yml and install again.";

export const UNTYPED = unseen("its type is 'any'", 'Give it a type, or install what it is imported from.');

export const CONSTRUCTOR_FUNCTION = unseen(
  'it may be a constructor function, in which TypeScript sees no class',
  'Write it as a class, or declare it in a .d.ts file.',
);

export const UNKNOWN_EXPORTS = unseen(
  'its module passes on the exports of one that cannot be found',
  'Install that module, or correct its name.',
);

export const UNREADABLE = unseen('its source cannot be read', 'Make that file readable.');

export const undeclaredExports = (specifier: string): ClassLookup =>
  unseen(`'${specifier}' is declared without its exports`, 'Declare them, or install its types.');

/** A global of the running Node that the program's types lack. */
export const unseenGlobal = (name: string): ClassLookup | undefined =>
  Object.hasOwn(globalThis, name)
    ? unseen(
        "the project's types do not declare it",
        `Add it to the tsconfig's 'lib'. For one of Node's: ${ADD_NODE_TYPES}`,
      )
    : undefined;

/** Node refuses a path that a package's `exports` lack. */
function unexported(manifest: Json, specifier: string, exportName: string): ClassLookup | undefined {
  const name = packageNameOf(specifier);
  const entries = entryPointsOf(name, manifest).map(([entry]) => entry);
  const matches = (entry: string): boolean => {
    const [start = '', end] = entry.split('*');
    return end === undefined ? entry === specifier : specifier.startsWith(start) && specifier.endsWith(end);
  };
  if (!manifest['exports'] || entries.some(matches)) return undefined;
  const near = nearest(specifier, entries);
  return {
    kind: 'missing',
    reason: `'${name}' does not export '${specifier}'`,
    meant: near && `${near}#${exportName}`,
  };
}

/** For a package that did not resolve. `undefined` if it cannot be there at run time either. */
export function unseenPackage(program: Program, specifier: string, exportName = 'default'): ClassLookup | undefined {
  const { host } = program;
  const name = packageNameOf(specifier);
  if (isBuiltin(specifier)) return unseen("Node's types are not in the program", ADD_NODE_TYPES);
  if (specifier.startsWith('node:')) {
    const near = nearest(specifier.slice('node:'.length), builtinModules);
    return near
      ? { kind: 'missing', reason: `Node has no module '${specifier}'`, meant: `node:${near}#${exportName}` }
      : undefined;
  }
  if (usesPlugAndPlay(host)) return unseen("Yarn's Plug'n'Play hides packages from the compiler", PLUG_AND_PLAY_ADVICE);
  if (program.config().linkedPackages.some((linked) => linked.name === name))
    return unseen(`neither the source nor the build of '${specifier}' can be found`, 'Build that package.');
  const installed = findInstalled(host, name);
  if (installed !== undefined) {
    return (
      unexported(manifestIn(host, installed), specifier, exportName) ??
      unseen(`'${specifier}' has no types`, `Install ${typesPackageOf(name)}, or declare the module.`)
    );
  }
  const isDeclared = [...foldersUpFrom(host.root)].some((folder) =>
    dependenciesOf(manifestIn(host, folder)).includes(name),
  );
  return isDeclared
    ? unseen(`the package '${name}' is not installed`, "Install the project's dependencies.")
    : undefined;
}
