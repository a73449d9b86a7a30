import { isForbiddenSegment } from '../../../../runtime/src/formats/path.js';
import type { Language } from '../../types/language.js';
import { propertyNameOfAccessor } from './checker/properties.js';
import { Compiler } from './compiler/compiler.js';
import { sourceRootsOf, unreadableTsconfigOf } from './config/tsconfig-files.js';
import { isSourceFile } from './file-kinds.js';
import { TypeScriptTypes } from './project-types.js';

export const typescript: Language = {
  name: 'TypeScript',
  id: 'typescript',
  isSource: isSourceFile,
  propertyOfAccessor: propertyNameOfAccessor,
  sourceRootsOf,
  blockerOf: unreadableTsconfigOf,
  createBackend({ compilerPath }) {
    const compiler = new Compiler(compilerPath);
    return {
      process: { name: 'The TypeScript compiler', isRunning: () => compiler.isRunning },
      open: (host) => new TypeScriptTypes(compiler, host),
      stop: () => compiler.stop(),
    };
  },
  conventions: {
    joinsModules: false,
    declaresContexts: true,
    hasUnseenFiles: false,
    hasUnseenValues: false,
    hasUnseenCode: false,
    toleratesUnmakeable: false,
    keepsParameterNames: true,
    asksFactoriesEarly: false,
    readsValueTypes: false,
    scopes: ['singleton', 'prototype'],
    rendersViews: true,
    isCompiled: true,
    severities: new Map(),
    adviceTypes: {
      interceptor: 'org.springframework.aop.MethodInterceptor',
      invocation: 'org.springframework.aop.MethodInvocation',
      managers: [],
      impliedPrefix: '',
    },
    valuesType: {
      className: 'org.springframework.context.support.PropertySourcesPlaceholderConfigurer',
      property: 'properties',
    },
    isSetByContainer: (_, property) => property === 'applicationContext' || property === 'resourceLoader',
    isSupplied: () => false,
    isBuiltInBean: () => false,
    isPlatformKey: () => false,
    isForbiddenSegment,
    beanNamesIn: () => undefined,
  },
};
