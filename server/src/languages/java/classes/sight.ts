/** How much of a type can be seen, which decides what a miss proves. */
import { ancestorsOf, type ClassType } from './types.js';

/**
 * `whole`: every ancestor is known. `classes`: only interfaces are unknown, which next to never have a setter.
 * `part`: a superclass is unknown, or a build step adds members. `none`: nothing that is seen can be relied on.
 */
export type Sight = 'whole' | 'classes' | 'part' | 'none';

export function sightOf(type: ClassType): Sight {
  const ancestors = ancestorsOf(type);
  if (!type.found?.isSure || ancestors.some(({ found }) => found?.source?.isBroken)) return 'none';
  const unseen = ancestors.filter(({ found }) => !found?.isSure || found.declaration.hasUnseenMembers);
  if (unseen.length === 0) return 'whole';
  return unseen.some(({ isInChain }) => isInChain) ? 'part' : 'classes';
}
