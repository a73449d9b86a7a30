import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assertNoEscapeHatch, beans, createProject } from './project.js';
import { render, scenario } from './scenarios.js';

// The scenarios share one project, so that the compiler starts once for all of them.
const seed = Number(process.env['SEED'] ?? 2002);
const cases = fc
  .sample(scenario, { seed, numRuns: Number(process.env['RUNS'] ?? 100) })
  .map((one, at) => ({ id: `s${at}`, pick: one.fault, ...render(one, `s${at}`) }));
const sources = Object.fromEntries(cases.map(({ id, source }) => [`src/${id}/classes.ts`, source]));
const diagnosticsOf = (project) => JSON.parse(project.beanlens('check', '--format', 'json').stdout).diagnostics;

const MAIN = `
import { createContext } from './beans.generated.js';
const context = await createContext();
const names = context.getBeanNames().filter((name) => !name.endsWith('stranger'));
const instances = new Map(names.map((name) => [context.getBean(name, Object), name]));
function plain(_: string, value: unknown): unknown {
  if (value instanceof Object && instances.has(value)) return 'bean ' + instances.get(value);
  if (value instanceof Set) return { set: [...value] };
  if (value instanceof Map) return { map: [...value] };
  return typeof value === 'bigint' ? value + 'n' : value;
}
const membersOf = (bean: object) => Object.fromEntries([0, 1, 2, 3, 4].map((at) => ['m' + at, Reflect.get(bean, 'm' + at)]));
console.log(JSON.stringify(Object.fromEntries([...instances].map(([bean, name]) => [name, membersOf(bean)])), plain));`;

describe(`generated classes and configurations (seed ${seed})`, () => {
  it('check clean, compile, pass tsc and start with the expected values', () => {
    const project = createProject({
      ...sources,
      ...Object.fromEntries(cases.map(({ id, lines }) => [`${id}.xml`, lines.join('\n')])),
      'beans.xml': beans(cases.map(({ id }) => `<import resource="${id}.xml"/>`).join('\n')),
      'src/main.ts': MAIN,
    });
    assert.deepEqual(diagnosticsOf(project), []);
    project.compile();
    assertNoEscapeHatch(project.read());
    assert.deepEqual(JSON.parse(project.run()), Object.assign({}, ...cases.map(({ expected }) => expected)));
  });

  it('give exactly the diagnostic of one planted fault', () => {
    const planted = cases.map(({ id, lines, faults, pick }) => ({
      file: `${id}.xml`,
      lines,
      ...faults[pick % faults.length],
    }));
    const files = planted.map(({ file, lines, line, text }) => [file, lines.with(line, text).join('\n')]);
    const found = diagnosticsOf(createProject({ ...sources, ...Object.fromEntries(files) }));
    assert.deepEqual(
      found.map(({ file, line, code }) => `${file}:${line} ${code}`).toSorted(),
      planted.map(({ file, line, code }) => `${file}:${line + 1} ${code}`).toSorted(),
    );
    assert.equal(new Set(planted.map(({ code }) => code)).size, 7);
  });
});
