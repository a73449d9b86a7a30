/** What Java tells of components: the face of this folder. */
import { addTo, NONE } from '../../../base/collections.js';
import type { Components, TypeIndex } from '../../../types/components.js';
import type { Type } from '../../../types/model.js';
import { lastNameOf } from '../declarations.js';
import { discoverFrom, packagesFor, scanFor, type Project } from './scanning.js';
import { callOf, classOf, constructorOf, labelsOf, lineageOf, wiringOf } from './wiring.js';

function indexOf(types: readonly Type[]): TypeIndex {
  const byAncestor = new Map<string, Type[]>();
  for (const type of types) for (const name of lineageOf(type)) addTo(byAncestor, name, type);
  function mayFit(wanted: Type): readonly Type[] {
    const name = classOf(wanted)?.name;
    return name === undefined || wanted.shape().kind !== 'object' ? types : (byAncestor.get(lastNameOf(name)) ?? NONE);
  }
  return { mayFit, instancesOf: mayFit };
}

/** `project` gives it as it is now. */
export const componentsOf = (project: () => Project): Components => ({
  scan: (scan) => scanFor(project(), scan),
  packagesFor: (typed, fromFile) => packagesFor(project(), typed, fromFile),
  discoverFrom: (className, fromFile) => discoverFrom(project(), className, fromFile),
  labelsOf,
  wiringOf,
  constructorOf: (found, isScanned) => constructorOf(found.instanceType(), isScanned),
  callOf,
  // The Java compiler sees to it that an annotation stands where it may.
  annotatedFiles: () => NONE,
  problemsIn: () => NONE,
  indexOf,
});
