/** What TypeScript tells of components: the face of this folder. */
import { NONE } from '../../../base/collections.js';
import type { Components } from '../../../types/components.js';
import type { Modules } from '../modules/modules.js';
import { AnnotatedFiles } from './annotated-files.js';
import { discoverFrom, packagesFor, scanFor, type Scanner } from './scanning.js';
import { indexOf } from './type-index.js';
import { callOf, constructorOf, layersOf, wiringOf } from './wiring.js';

export function componentsOf(
  modules: Modules,
  findClass: Scanner['findClass'],
): Components & { readonly isUsed: () => boolean } {
  const files = new AnnotatedFiles(modules);
  const scanner = { modules, files, findClass };
  let isUsed = false;
  const using = (): Scanner => {
    isUsed = true;
    return scanner;
  };
  return {
    isUsed: () => isUsed,
    scan: (scan) => scanFor(using(), scan),
    packagesFor: (typed, fromFile) => packagesFor(scanner, typed, fromFile),
    discoverFrom: (className, fromFile) => discoverFrom(using(), className, fromFile),
    wiringOf: (type) => wiringOf(scanner, type),
    labelsOf: (type) => layersOf(files, type).flatMap(({ annotated }) => annotated.qualifiers),
    constructorOf: (found, isScanned) => constructorOf(scanner, found, isScanned),
    callOf: (owner, method) => callOf(scanner, owner, method),
    annotatedFiles: () => files.paths(),
    problemsIn: (file) => files.at(file)?.problems ?? NONE,
    indexOf: (types) => indexOf(modules.program, types),
  };
}
