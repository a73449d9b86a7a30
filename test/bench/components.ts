/** A project of scanned components, each with a constructor parameter, a field and a value to inject. */
import { layFixture, repository } from '../support/fixture.js';
import { COMPILER_OPTIONS, importedBy, METHODS, packageOf, sourcePathOf } from './workspace.js';

const IMPORT = "import { Autowired, Service, Value } from 'beanlens/decorators';\n";
const CLOCK = `${IMPORT}export interface Clock { now(): number }
@Service() export class SystemClock implements Clock { now(): number { return Date.now(); } }
`;

function componentOf(n: number) {
  const other = importedBy(n);
  return `${IMPORT}import type { Clock } from '../parts/Clock.js';
${n > 0 ? `import type { Service${other} } from '../${packageOf(other)}/Service${other}.js';` : ''}
@Service()
export class Service${n} {
  @Value('${n % 7}') weight = 0;
  @Autowired() clock!: Clock;
  region = 'north';
  ${n > 0 ? `constructor(readonly upstream: Service${other}) {}` : ''}
${METHODS}
}
`;
}

export function generateComponents(count: number) {
  const compilerOptions = {
    ...COMPILER_OPTIONS,
    paths: { 'beanlens/decorators': [`${repository}/dist/runtime/decorators.d.ts`] },
  };
  const files = new Map([
    ['tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] })],
    ['src/parts/Clock.ts', CLOCK],
    [
      'beans.xml',
      '<beans xmlns:context="http://www.springframework.org/schema/context"><context:component-scan base-package="part*"/></beans>',
    ],
  ]);
  for (let n = 0; n < count; n++) files.set(sourcePathOf(n), componentOf(n));
  return layFixture({ files });
}
