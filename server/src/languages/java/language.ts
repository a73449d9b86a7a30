import type { Language } from '../../types/language.js';
import { conventions } from './conventions.js';

export const java: Language = {
  name: 'Java',
  id: 'java',
  conventions,
  isSource: () => false,
  propertyOfAccessor: () => undefined,
  sourceRootsOf: ({ root }) => [`${root}/src`, root],
  blockerOf: () => undefined,
};
