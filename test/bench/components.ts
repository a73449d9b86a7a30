/** A project of scanned components, each with a constructor parameter, a field and a value to inject. */
import { layFixture, repository } from '../support/fixture.js';
import { importedBy, sourceOf, sourcePathOf } from './workspace.js';

const IMPORT = "import { Autowired, Service, Value } from 'beanlens/decorators';\n";
const CLOCK = `${IMPORT}export interface Clock { now(): number }
@Service() export class SystemClock implements Clock { now(): number { return Date.now(); } }
`;

function componentOf(n: number) {
  const constructor = n > 0 ? `constructor(readonly source: Service${importedBy(n)}) {}` : '';
  const members = `@Value('${n % 7}') retries = 0;\n  @Autowired() clock!: Clock;\n  ${constructor}`;
  const plain = sourceOf(n, members).replace('export class', '@Service()\nexport class');
  return `${IMPORT}import type { Clock } from '../parts/Clock.js';\n${plain}`;
}

export function generateComponents(count: number) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    noEmit: true,
    skipLibCheck: true,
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
