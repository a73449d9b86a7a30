/** What TypeScript tells of components: the face of this folder. */
import { NONE } from '../../../base/collections.js';
import type { Components } from '../../../types/components.js';
import type { Modules } from '../modules/modules.js';
import { AnnotatedFiles } from './annotated-files.js';
import { discoverFrom, scanFor, type Scanner } from './scanning.js';
import { indexOf } from './type-index.js';
import { callOf, constructorOf, wiringOf } from './wiring.js';

export function componentsOf(modules: Modules, findClass: Scanner['findClass']): Components {
  const files = new AnnotatedFiles(modules);
  const scanner = { modules, files, findClass };
  return {
    scan: (scan) => scanFor(scanner, scan),
    discoverFrom: (className, fromFile) => discoverFrom(scanner, className, fromFile),
    wiringOf: (type) => wiringOf(files, type),
    constructorOf: (found, isScanned) => constructorOf(files, found, isScanned),
    callOf: (owner, method) => callOf(files, owner, method),
    annotatedFiles: () => files.paths(),
    problemsIn: (file) => files.at(file)?.problems ?? NONE,
    indexOf: (types) => indexOf(modules.program, types),
  };
}
