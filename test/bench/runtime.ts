/** Starts 1,000 beans as a compiled context, as plain code and in awilix. Run `tsx test/bench/runtime.ts` after a build. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createProject, root } from '../compile/project.js';

const BEANS = 1000;
const ROUNDS = 31;

export interface RuntimeRow {
  readonly what: string;
  /** Medians, in milliseconds. */
  readonly plain: number;
  readonly beanlens: number;
  readonly awilix: number;
}

const each = (line: (at: number) => string) => Array.from({ length: BEANS }, (_, at) => line(at)).join('\n');

// Each bean takes one earlier bean in its constructor, and another, a text and a number as properties.
const given = (at: number) => at >> 1;
const classOf = (at: number) =>
  `export class C${at} { name = ''; size = 0; ${at ? `peer?: C${at - 1}; constructor(readonly given: C${given(at)}) {}` : ''} }`;
const beanOf = (at: number) =>
  `<bean id="b${at}" class="bench.C${at}"><property name="name" value="n${at}"/><property name="size" value="${at}"/>` +
  (at ? `<constructor-arg ref="b${given(at)}"/><property name="peer" ref="b${at - 1}"/></bean>` : '</bean>');
const codeOf = (at: number, name: string, bean: (at: number) => string) =>
  `const ${name} = new C${at}(${at ? bean(given(at)) : ''}); ${name}.name = 'n${at}'; ${name}.size = ${at};` +
  (at ? ` ${name}.peer = ${bean(at - 1)};` : '');

const IMPORTS = `import { ${each((at) => `C${at},`)} } from './bench/classes.js';`;
const WIRINGS = {
  plain: `${IMPORTS}
    export function start() {
      ${each((at) => codeOf(at, `b${at}`, (other) => `b${other}`))}
      return b${BEANS - 1};
    }`,
  beanlens: `import { createContext } from './beans.generated.js';
    export const start = async () => (await createContext()).getBean('b${BEANS - 1}');`,
  awilix: `${IMPORTS}
    import { asFunction, createContainer } from 'awilix';
    export function start() {
      const container = createContainer().register({
        ${each((at) => `b${at}: asFunction((all) => { ${codeOf(at, 'bean', (other) => `all.b${other}`)} return bean; }).singleton(),`)}
      });
      return Object.keys(container.registrations).map((name) => container.resolve(name)).at(-1);
    }`,
};

const MAIN = `
  const began = performance.now();
  const { start } = await import('./' + process.argv[2] + '.js');
  const loaded = performance.now();
  const last = await start();
  const ready = performance.now();
  console.log(JSON.stringify({ process: ready, loading: ready - began, wiring: ready - loaded, size: last.peer.given.size }));`;

const MEASURES = {
  process: 'from the start of the process',
  loading: 'loading the modules, and wiring',
  wiring: 'wiring alone',
};

// Settings such as NODE_EXTRA_CA_CERTS slow every start alike, which would flatter the ratios.
const OPTIONS = { env: {}, encoding: 'utf8' } as const;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Every start is the first of a new process, as an application's is, and the three take turns. */
export function runtimeRows(): RuntimeRow[] {
  const project = createProject({
    'src/bench/classes.ts': each(classOf),
    'src/main.ts': 'export {};',
    'beans.xml': `<beans>${each(beanOf)}</beans>`,
    'out/start.js': MAIN,
    ...Object.fromEntries(Object.entries(WIRINGS).map(([name, code]) => [`out/${name}.js`, code])),
  });
  symlinkSync(path.join(root, 'node_modules/awilix'), project.at('node_modules/awilix'), 'junction');
  project.compile();
  project.run();
  const rounds = Array.from({ length: ROUNDS }, () =>
    Object.keys(WIRINGS).map((name) =>
      JSON.parse(execFileSync(process.execPath, [project.at('out/start.js'), name], OPTIONS)),
    ),
  );
  for (const { size } of rounds.flat()) assert.equal(size, given(BEANS - 2));
  return Object.entries(MEASURES).map(([measure, what]) => {
    const [plain, beanlens, awilix] = [0, 1, 2].map((at) => median(rounds.map((round) => round[at][measure])));
    return { what: `1,000 beans: ${what}`, plain, beanlens, awilix };
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const cell = (time: number, plain: number) => `${time.toFixed(1)} ms (${(time / plain).toFixed(2)}x)`;
  const columns = ({ plain, beanlens, awilix }: RuntimeRow) => ({
    plain: cell(plain, plain),
    beanlens: cell(beanlens, plain),
    awilix: cell(awilix, plain),
  });
  console.table(Object.fromEntries(runtimeRows().map((row) => [row.what, columns(row)])));
}
