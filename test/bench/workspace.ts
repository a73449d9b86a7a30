/** A generated project: classes with real method bodies, and beans that each set four properties. */
import fs from 'node:fs';
import { layFixture, repository } from '../support/fixture.js';

export interface Size {
  classes: number;
  beans: number;
  beansPerFile: number;
}

export const packageOf = (n: number) => `part${n % 100}`;
/** Each class imports one earlier class, so the imports form a tree. */
export const importedBy = (n: number) => Math.floor(n * 0.6);

export const sourcePathOf = (n: number) => `src/${packageOf(n)}/Service${n}.ts`;
export const beanPathOf = (n: number, { beansPerFile }: Size) => `config/beans${Math.floor(n / beansPerFile)}.xml`;

const method = (k: number) => `  step${k}(items: string[]): number {
    return items.map((item) => item.length + ${k}).reduce((sum, length) => sum + length * this.weight, this.region.length);
  }`;
export const METHODS = Array.from({ length: 8 }, (_, k) => method(k)).join('\n');

const BASE = `export abstract class Component<T> {
  title?: T;
  protected weight = 1;
  async start(): Promise<void> {}
}
`;

export function sourceOf(n: number, setter = 'setRetries(retries: number)') {
  const other = importedBy(n);
  return `import { Component } from '../Component.js';
${n > 0 ? `import type { Service${other} } from '../${packageOf(other)}/Service${other}.js';` : ''}
/** Service number ${n}. */
export class Service${n} extends Component<string> {
  private retries = 0;
  policy!: 'fail' | 'retry';
  only${n}: string[] = [];
  constructor(private readonly region: string${n > 0 ? `, private readonly upstream: Service${other}` : ''}) { super(); }
  /** How often to try again. */
  ${setter}: void { this.retries = Number(retries); }
${METHODS}
}
`;
}

function beanOf(n: number, { classes }: Size) {
  const own = n % classes;
  const upstream = own > 0 ? `\n    <constructor-arg ref="service${n - own + importedBy(own)}"/>` : '';
  return `  <bean id="service${n}" class="${packageOf(own)}.Service${own}" init-method="start">
    <constructor-arg value="north"/>${upstream}
    <property name="title" value="Service ${n}"/>
    <property name="retries" value="${n % 7}"/>
    <property name="policy" value="retry"/>
  </bean>
`;
}

export const COMPILER_OPTIONS = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  types: ['node'],
  noEmit: true,
  skipLibCheck: true,
};

export function generateWorkspace(size: Size) {
  const files = new Map([['tsconfig.json', JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ['src'] })]]);
  for (let n = 0; n < size.classes; n++) files.set(sourcePathOf(n), sourceOf(n));
  files.set('src/Component.ts', BASE);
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
