/** A generated project: classes with real method bodies, and beans that each set four properties. */
import fs from 'node:fs';
import { layFixture, repository } from '../support/fixture.js';

export interface Size {
  classes: number;
  beans: number;
  beansPerFile: number;
  /** Classes with a base class, a constructor, setters and a marker type, in place of plain fields. */
  isElaborate?: boolean;
}

const packageOf = (n: number) => `part${n % 100}`;
/** Each class imports one earlier class, so the imports form a tree. */
export const importedBy = (n: number) => Math.floor(n * 0.6);

export const sourcePathOf = (n: number) => `src/${packageOf(n)}/Service${n}.ts`;
export const beanPathOf = (n: number, { beansPerFile }: Size) => `config/beans${Math.floor(n / beansPerFile)}.xml`;

const method = (k: number) => `  step${k}(items: string[]): number {
    return items.map((item) => item.length + ${k}).reduce((sum, length) => sum + length * this.weight, this.title.length);
  }`;
const METHODS = Array.from({ length: 8 }, (_, k) => method(k)).join('\n');

export function sourceOf(n: number, retries = 'retries = 0;') {
  const other = importedBy(n);
  return `${n > 0 ? `import type { Service${other} } from '../${packageOf(other)}/Service${other}.js';` : ''}
export class Service${n} {
  title = '';
  weight = 1;
  ${retries}
  policy: 'fail' | 'retry' = 'fail';
  only${n}: string[] = [];
  upstream?: Service${other};
${METHODS}
}
`;
}

const BASE = `import type { BeanName } from 'beanlens/runtime';
export abstract class Component {
  title = '';
  protected weight = 1;
  fallback?: BeanName<Component>;
  async start(): Promise<void> {}
}
`;

function elaborateSourceOf(n: number) {
  const other = importedBy(n);
  return `import { Component } from '../Component.js';
${n > 0 ? `import type { Service${other} } from '../${packageOf(other)}/Service${other}.js';` : ''}
export class Service${n} extends Component {
  private retries = 0;
  policy!: 'fail' | 'retry';
  only${n}: string[] = [];
  upstream?: Service${other};
  constructor(private readonly region: string) { super(); }
  setRetries(retries: number): void { this.retries = retries; }
${METHODS}
}
`;
}

function beanOf(n: number, { classes, isElaborate }: Size) {
  const own = n % classes;
  return `  <bean id="service${n}" class="${packageOf(own)}.Service${own}"${isElaborate ? ' init-method="start">\n    <constructor-arg value="north"/' : ''}>
    <property name="title" value="Service ${n}"/>
    <property name="retries" value="${n % 7}"/>
    <property name="policy" value="retry"/>
    <property name="upstream" ref="service${n - own + importedBy(own)}"/>
  </bean>
`;
}

export function generateWorkspace(size: Size) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    noEmit: true,
    skipLibCheck: true,
    paths: { 'beanlens/runtime': [`${repository}/dist/runtime/index.d.ts`] },
  };
  const files = new Map([['tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] })]]);
  for (let n = 0; n < size.classes; n++)
    files.set(sourcePathOf(n), (size.isElaborate ? elaborateSourceOf : sourceOf)(n));
  if (size.isElaborate) files.set('src/Component.ts', BASE);
  for (let first = 0; first < size.beans; first += size.beansPerFile) {
    const beans = Array.from({ length: Math.min(size.beansPerFile, size.beans - first) }, (_, k) =>
      beanOf(first + k, size),
    );
    files.set(beanPathOf(first, size), `<beans>\n${beans.join('')}</beans>\n`);
  }
  const folder = layFixture({ files });
  if (!fs.existsSync(`${folder}/node_modules/@types`)) throw new Error(`Run npm install in ${repository} first.`);
  return folder;
}
