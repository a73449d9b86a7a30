import type { Language } from '../../types/language.js';
import { conventions } from './conventions.js';
import { JavaTypes } from './project-types.js';
import { isJvmSource } from './sources/source-index.js';
import { propertyNameOf } from './spring/accessors.js';

export const java: Language = {
  name: 'Java',
  id: 'java',
  conventions,
  isSource: isJvmSource,
  propertyOfAccessor: (method) => (/^(?:set|get|is)\p{Lu}/u.test(method) ? propertyNameOf(method) : undefined),
  sourceRootsOf: ({ root }) => [`${root}/src`, root],
  blockerOf: () => undefined,
  // All is read in this process, so there is nothing to start or stop.
  createBackend: () => ({ open: (host) => new JavaTypes(host), stop: () => undefined }),
};
