import { isForbiddenSegment } from '../../../../runtime/src/formats/path.js';
import type { Language } from '../../types/language.js';

export const typescript: Language = {
  name: 'TypeScript',
  conventions: {
    joinsModules: false,
    declaresContexts: true,
    hasUnseenFiles: false,
    hasUnseenValues: false,
    toleratesUnmakeable: false,
    scopes: ['singleton', 'prototype'],
    builtInBeans: new Set(),
    rendersViews: true,
    isCompiled: true,
    severities: new Map(),
    isForbiddenSegment,
    beanNamesIn: () => undefined,
  },
};
